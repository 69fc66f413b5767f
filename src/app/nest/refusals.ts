/** The exception for input that a schema refused, in the forms that `ValidationPipe`'s options ask for. */
import type { ArgumentMetadata, ValidationError, ValidationPipeOptions } from "@nestjs/common";
import { HttpErrorByCode } from "@nestjs/common/utils/http-error-by-code.util.js";
import type { Issue } from "../../runtime/parsers/protocol";

/** Both as in Nest 12. */
const MAX_LENGTH = 1_000_000;
const OMITTED = "Further validation errors were omitted";

const MIN_PATH = 200;

export function refusalOf(issues: Issue[], { type, data }: ArgumentMetadata, options: ValidationPipeOptions): unknown {
  const located = issues.map((issue) => {
    const path = data && type !== "custom" ? [data, ...issue.path] : issue.path;
    return { ...issue, path: path.length > 0 ? path : [type] };
  });
  if (options.exceptionFactory) return options.exceptionFactory(asValidationErrors(located));

  const Refusal = HttpErrorByCode[options.errorHttpStatusCode ?? 400]!;
  if (options.disableErrorMessages) return new Refusal();
  const lines: [path: string, message: string][] = [];
  let room = options.maxErrorMessagesLength ?? MAX_LENGTH;
  for (const { path, message } of located) {
    if (room <= 0) break;
    // A record's key is the client's own text, and may be of any length.
    lines.push([path.join(".").slice(0, Math.max(room, MIN_PATH)), message]);
    room -= lines.at(-1)!.join(": ").length;
  }
  const omitted = lines.length < located.length ? [OMITTED] : [];
  if (options.errorFormat !== "grouped") return new Refusal([...lines.map((line) => line.join(": ")), ...omitted]);
  const groups = new Map<string, string[]>();
  for (const [path, message] of lines) groups.set(path, [...(groups.get(path) ?? []), message]);
  if (omitted.length > 0) groups.set("...", omitted);
  return new Refusal({ ...new Refusal([]).getResponse(), message: Object.fromEntries(groups) });
}

/** A tree, as class-validator reports nested fields. */
function asValidationErrors(issues: Issue[]): ValidationError[] {
  const root: ValidationError = { property: "", children: [] };
  for (const { path, code, message } of issues) {
    const error = path.map(String).reduce(childOf, root);
    error.constraints = { [code]: message, ...error.constraints };
  }
  return root.children!;
}

function childOf({ children }: ValidationError, property: string): ValidationError {
  if (!children!.some((child) => child.property === property)) children!.push({ property, children: [] });
  return children!.find((child) => child.property === property)!;
}
