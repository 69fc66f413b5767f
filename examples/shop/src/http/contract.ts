import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { Context } from "hono";
import { createMiddleware } from "hono/factory";
import { describeRoute, type DescribeRouteOptions, validator } from "hono-openapi";
import { Problem } from "../models/problem.js";
import { refuse } from "./errors.js";

const JSON_TYPE = /^application\/json *(;|$)/i;

interface View<Row, Sent> {
  from(row: Row): Sent;
  jsonSchema: typeof Problem.jsonSchema;
}

/** Each view that a route sends, by name, for the OpenAPI document. */
export const schemas = {};

const response = (description: string, view: View<never, unknown>) => ({
  description,
  content: { "application/json": { schema: view.jsonSchema({ components: schemas, named: true }) } },
});

/** Checks and documents a part of the request. The handler gets it from `c.req.valid`. */
export function takes<Part extends "json" | "query" | "param", Input extends StandardSchemaV1>(
  part: Part,
  input: Input,
) {
  return validator(part, input, (result, c) => {
    // Hono reads any other body as {}, which a patch would accept.
    if (part === "json" && !JSON_TYPE.test(c.req.header("content-type") ?? "")) refuse(415, "Send application/json.");
    if (result.success) return;
    // Hono's own answer would repeat the input, password included.
    const issues = result.error.map(({ path = [], message }) => ({ path: path.join("."), message }));
    return c.json(Problem.from({ message: "The request is not valid.", issues }), 400);
  });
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

/** Makes a middleware add to the documentation of each route that uses it. */
export function documented<Middleware extends object>(middleware: Middleware, spec: DescribeRouteOptions): Middleware {
  return Object.assign(middleware, describeRoute(spec));
}
