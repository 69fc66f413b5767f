import "reflect-metadata";
import { randomBytes, scryptSync } from "node:crypto";
import { createServer, type IncomingMessage, type Server } from "node:http";
import { DataSource, type Repository } from "typeorm";
import { Profile } from "./profile";
import { User, UserCreate, UserPatch, UserResponse } from "./user";
import { BadRequest, readBody } from "./validation";

type Reply = [status: number, body: object];

export async function start(port: number): Promise<{ server: Server; database: DataSource }> {
  const database = await new DataSource({ type: "sqljs", entities: [User, Profile], synchronize: true }).initialize();
  const server = createServer((request, response) => {
    void route(request, database.getRepository(User))
      .catch(replyToError)
      .then(([status, body]) =>
        response.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify(body)),
      );
  });
  await new Promise<void>((listening) => server.listen(port, "127.0.0.1", listening));
  return { server, database };
}

async function route(request: IncomingMessage, users: Repository<User>): Promise<Reply> {
  if (request.method === "POST" && request.url === "/users") {
    const create = await readBody(request, UserCreate.of);
    return [201, respond(await users.save(User.from(create, { passwordHash: hash(create.password) })))];
  }
  const id = /^\/users\/(\d+)$/.exec(request.url ?? "")?.[1];
  const user = id === undefined ? null : await users.findOneBy({ id: Number(id) });
  if (!user) return [404, { error: "Not found." }];
  if (request.method === "GET") return [200, respond(user)];
  if (request.method !== "PATCH") return [405, { error: "Method not allowed." }];
  const patch = await readBody(request, (init: UserPatch.Init) => UserPatch.of(init));
  return [200, respond(await users.save(patch.applyTo(user)))];
}

/** A saved user has an id, which the type `id?: number` cannot know. */
function respond(user: User): UserResponse {
  return UserResponse.from(user, { id: user.id! });
}

function hash(password: string): string {
  const salt = randomBytes(16).toString("hex");
  return `${salt}:${scryptSync(password, salt, 32).toString("hex")}`;
}

function replyToError(error: unknown): Reply {
  if (error instanceof BadRequest) return [400, { error: error.message }];
  console.error(error);
  return [500, { error: "Internal error." }];
}
