import { randomUUID } from "node:crypto";
import { rule, validated } from "boilermates.macro";

@validated({ coerce: true })
export class Config {
  @rule({ type: "integer", minimum: 0, maximum: 65_535 }) PORT = 3000;
  DATABASE = "shop.db";
  @rule({ pattern: /^[\w-]{16,}$/ }) ADMIN_TOKEN: string = randomUUID();
}

export const config = Config.parse(process.env);
