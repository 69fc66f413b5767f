import { STATUS_CODES } from "node:http";
import type { ErrorHandler } from "hono";
import { HTTPException } from "hono/http-exception";
import { Problem } from "../models/problem.js";

export function refuse(status: 404 | 409 | 415 | 422, message?: string): never {
  throw new HTTPException(status, { message });
}

export const sendProblem: ErrorHandler = (error, c) => {
  if (!(error instanceof HTTPException)) {
    console.error(error);
    return c.json(Problem.from({ message: "Something went wrong." }), 500);
  }
  const challenge = error.res?.headers.get("WWW-Authenticate");
  if (challenge) c.header("WWW-Authenticate", challenge);
  return c.json(Problem.from({ message: error.message || `${STATUS_CODES[error.status]}.` }), error.status);
};
