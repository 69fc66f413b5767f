import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { Context } from "hono";
import { createMiddleware } from "hono/factory";
import { validator } from "hono-openapi";
import { Problem } from "../models/common.js";
import { documented, schemas } from "./documented.js";
import { demandJson, sendIssues } from "./errors.js";
import { translated } from "./messages.js";

interface View<Row, Sent> {
  from(row: Row): Sent;
  jsonSchema: typeof Problem.jsonSchema;
}

const response = (description: string, view: View<never, unknown>) => ({
  description,
  content: { "application/json": { schema: view.jsonSchema({ components: schemas, named: true }) } },
});

/** Checks and documents a part of the request. The handler gets it from `c.req.valid`. */
export function takes<Part extends "json" | "query" | "param", Input extends StandardSchemaV1>(
  part: Part,
  input: Input,
  forRequest?: (c: Context) => Input,
) {
  const checking = (schema: Input) =>
    validator(part, schema, (result, c) => {
      if (part === "json") demandJson(c);
      if (!result.success) return sendIssues(c, translated(result.error, c));
    });
  const check = checking(input);
  if (!forRequest) return check;
  // The copy brings the documentation.
  return Object.assign(((c, next) => checking(forRequest(c))(c, next)) as typeof check, check);
}

/** Documents the response. The handler passes a row to `c.var.send`, which sends the view of it. */
export function sends<Row, Sent extends object>(view: View<Row, Sent>, summary: string, status: 200 | 201 = 200) {
  const sender = (c: Context) => (row: Row) => c.json(view.from(row), status);
  const middleware = createMiddleware<{ Variables: { send: ReturnType<typeof sender> } }>(async (c, next) => {
    c.set("send", sender(c));
    await next();
  });
  const responses = { [status]: response("Done.", view), default: response("Refused.", Problem) };
  return documented(middleware, { summary, responses });
}
