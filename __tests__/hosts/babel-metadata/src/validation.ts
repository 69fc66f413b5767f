import type { IncomingMessage } from "node:http";
import { json } from "node:stream/consumers";
import { validate, type ValidationError } from "class-validator";

export class BadRequest extends Error {}

/** For patches. `IsOptional()` would also let `null` through, into a column that cannot hold it. */
export function isGiven(_object: object, value: unknown): boolean {
  return value !== undefined;
}

/** `of` keeps the declared fields, and class-validator checks their values. */
export async function readBody<Init, Body extends object>(
  request: IncomingMessage,
  of: (init: Init) => Body,
): Promise<Body> {
  const data: unknown = await json(request).catch(() => undefined);
  if (typeof data !== "object" || data === null || Array.isArray(data)) {
    throw new BadRequest("The body must be a JSON object.");
  }
  const body = of(data as Init);
  const problems = (await validate(body)).flatMap(messagesOf);
  if (problems.length > 0) throw new BadRequest(problems.join("; "));
  return body;
}

function messagesOf({ constraints = {}, children = [] }: ValidationError): string[] {
  return [...Object.values(constraints), ...children.flatMap(messagesOf)];
}
