import {
  Body,
  type CanActivate,
  Controller,
  type ExecutionContext,
  Injectable,
  Patch,
  Post,
  UseGuards,
} from "@nestjs/common";
import { input, patch, rule } from "boilermates.macro";

@Injectable()
export class Accounts {
  private readonly rows = [{ id: "1", email: "ada@example.com" }];

  async find(id?: string) {
    return this.rows.find((row) => row.id === id);
  }

  async ownerOf(email: string) {
    if (email === "down@example.com") throw new Error("The database is down.");
    await new Promise((resolve) => setTimeout(resolve, 20));
    return this.rows.find((row) => row.email === email)?.id;
  }
}

interface Context {
  accounts: Accounts;
  user: string;
}

async function isFree(email: string, { accounts }: Context, current?: { id: string }) {
  return [undefined, current?.id].includes(await accounts.ownerOf(email));
}

@input("AccountInput", "email", "team")
@patch("AccountPatch", "...AccountInput")
export class Account {
  id!: string;
  @rule({ format: "web-email" }) @rule({ check: isFree, code: "taken", message: "Is taken." }) email!: string;
  @rule({ check: (team: string, { user }: Context) => team === user, message: "Is not yours." }) team?: string;
}

abstract class AccountInputs extends Array<AccountInput> {
  static "~standard" = AccountInput.listSchema["~standard"];
}

class SignIn implements CanActivate {
  canActivate(execution: ExecutionContext) {
    const request = execution.switchToHttp().getRequest();
    request.user = request.headers["x-user"];
    return true;
  }
}

@Controller("accounts")
@UseGuards(SignIn)
export class AccountsController {
  @Post()
  create(@Body() account: AccountInput) {
    return account.changes();
  }

  @Post("many")
  createMany(@Body() accounts: AccountInputs) {
    return accounts.length;
  }

  @Patch(":id")
  update(@Body() changes: AccountPatch) {
    return changes.changes();
  }
}
