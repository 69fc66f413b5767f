import { randomBytes, scryptSync } from "node:crypto";
import { Injectable, NotFoundException } from "@nestjs/common";
import { InjectRepository } from "@nestjs/typeorm";
import { Repository } from "typeorm";
import { User, UserCreate, UserPatch } from "./entities/user.entity.js";

@Injectable()
export class UsersService {
  constructor(@InjectRepository(User) private readonly users: Repository<User>) {}

  create(create: UserCreate): Promise<User> {
    return this.users.save(this.users.create({ ...create.changes(), passwordHash: hash(create.password) }));
  }

  async findOne(id: number): Promise<User> {
    const user = await this.users.findOneBy({ id });
    if (!user) throw new NotFoundException();
    return user;
  }

  async update(id: number, patch: UserPatch): Promise<User> {
    return this.users.save(patch.applyTo(await this.findOne(id)));
  }
}

function hash(password: string): string {
  const salt = randomBytes(16).toString("hex");
  return `${salt}:${scryptSync(password, salt, 32).toString("hex")}`;
}
