import type { Context } from "hono";
import { createMiddleware } from "hono/factory";
import { validator as validate } from "hono/validator";
import { resolver, validator } from "hono-openapi";
import type { z } from "zod";
import { Problem } from "../models/common.js";
import { documented } from "./documented.js";
import { demandJson, sendIssues } from "./errors.js";
import { messagesFor } from "./messages.js";

const response = (description: string, view: z.ZodType) => ({
  description,
  content: { "application/json": { schema: resolver(view, { options: { io: "input" } }) } },
});

/** Checks and documents a part of the request. The handler gets it from `c.req.valid`. */
export function takes<Part extends "json" | "query" | "param", Input extends z.ZodType>(
  part: Part,
  input: Input,
  withChecks?: (c: Context) => z.ZodType<z.output<Input>>,
) {
  const check = validate(part, async (value, c) => {
    if (part === "json") demandJson(c);
    const result = await (withChecks?.(c).safeParseAsync(value, messagesFor(c)) ??
      input.safeParse(value, messagesFor(c)));
    return result.success ? result.data : sendIssues(c, result.error.issues);
  });
  // This one cannot be given a language, so it only lends its documentation and types.
  const described = validator(part, input);
  return Object.assign(check, described) as typeof described;
}

/** Documents the response. The handler passes a row to `c.var.send`, which sends the view of it. */
export function sends<Row, Sent extends object>(view: z.ZodType<Row, Sent>, summary: string, status: 200 | 201 = 200) {
  const sender = (c: Context) => (row: Row) => c.json(view.encode(row), status);
  const middleware = createMiddleware<{ Variables: { send: ReturnType<typeof sender> } }>(async (c, next) => {
    c.set("send", sender(c));
    await next();
  });
  const responses = { [status]: response("Done.", view), default: response("Refused.", Problem) };
  return documented(middleware, { summary, responses });
}
