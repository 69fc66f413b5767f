import { STATUS_CODES } from "node:http";
import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { Context, ErrorHandler } from "hono";
import { HTTPException } from "hono/http-exception";
import { issuesOf } from "./messages.js";

export type Issues = StandardSchemaV1.FailureResult["issues"];

export function refuse(status: 404 | 409 | 415 | 422, message?: string): never {
  throw new HTTPException(status, { message });
}

/** Hono reads any other body as {}, which a patch would accept. */
export function demandJson(c: Context) {
  if (!/^application\/json *(;|$)/i.test(c.req.header("content-type") ?? "")) refuse(415, "Send application/json.");
}

/** Hono's own answer would repeat the input, password included. */
export function sendIssues(c: Context, found: Issues) {
  const issues = found.map(({ path = [], message }) => ({ path: path.join("."), message }));
  return c.json({ message: "The request is not valid.", issues }, 400);
}

const UNIQUE_VIOLATION = "23505";

export const sendProblem: ErrorHandler = (error, c) => {
  if (error instanceof HTTPException) {
    const challenge = error.res?.headers.get("WWW-Authenticate");
    if (challenge) c.header("WWW-Authenticate", challenge);
    return c.json({ message: error.message || `${STATUS_CODES[error.status]}.` }, error.status);
  }
  const issues = issuesOf(error, c);
  if (issues) return sendIssues(c, issues);
  // Two requests can both find an email free. The table's index decides between them.
  const cause = error.cause as { code?: string } | undefined;
  if (cause?.code === UNIQUE_VIOLATION) return c.json({ message: "That was taken a moment ago." }, 409);
  console.error(error);
  return c.json({ message: "Something went wrong." }, 500);
};
