/** A model that shows whether a route saw its types, and whether its lines survive. */
const ACCOUNT = `import { boilermates, onlyInSelf } from "boilermates.macro";

@boilermates("AccountView")
export class Account {
  name!: string;
  credit: number = 1;
  private token = "t";
  @onlyInSelf password = "p";

  spend(amount: number): number {
    if (amount > this.credit) throw new RangeError("No credit.");
    return --(this.credit as number);
  }

  unused(): string {
    return this.name;
  }
}

export function view(account: Account): AccountView {
  return AccountView.from(account);
}
`;

const lineOf = (text) => ACCOUNT.split("\n").findIndex((line) => line.includes(text)) + 1;

/** A script that prints a variant, and the place of a throw in the variant's copy of a method. */
const main = (from) => `import { Account, AccountView } from "${from}";
const view: AccountView = Account.of({ name: "Ada" }).intoAccountView();
console.log(JSON.stringify(view), view instanceof AccountView);
try {
  view.spend(5);
} catch (error) {
  console.log((error as Error).stack!.split("\\n")[1]);
}
`;

const MAIN_OUTPUT = new RegExp(
  `\\{"name":"Ada","credit":1\\} true\n.*spend .*account\\.[cm]?ts:${lineOf("throw new")}:`,
);

const tsconfig = (compilerOptions, others) =>
  JSON.stringify({
    compilerOptions: { strict: true, target: "es2022", skipLibCheck: true, ...compilerOptions },
    include: ["src"],
    ...others,
  });

module.exports = { ACCOUNT, lineOf, main, MAIN_OUTPUT, tsconfig };
