import type * as t from "@babel/types";
import type { Binding, Named } from "../model/declaration";
import { namePath, unwrap } from "../syntax/ast";

/** A decorator of class-validator's, by the name that it has there. */
export function otherCheckIn(decorator: t.Expression, bindings: Map<string, Binding>): Named | undefined {
  const call = unwrap(decorator);
  const path = call.type === "CallExpression" ? namePath(call.callee) : undefined;
  const origin = path && bindings.get(path[0]!)?.import;
  if (origin?.source !== "class-validator") return undefined;
  return { name: path!.length > 1 ? path!.at(-1)! : origin.imported, node: call };
}
