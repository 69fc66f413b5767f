import type * as t from "@babel/types";
import type { NameTable } from "../../model/declaration";
import type { EmitContext } from "./context";
import { pure, replaceCall } from "./nodes";

/** Turns a `variantNames` call into the table itself, in place. */
export function emitNameTable(cx: EmitContext, { call, entries, objectShadowed }: NameTable): void {
  const frozen = (value: t.Expression): t.Expression =>
    pure(
      cx,
      objectShadowed ? cx.expression`globalThis.Object.freeze(${value})` : cx.expression`Object.freeze(${value})`,
    );
  const table = cx.expression`{
    ${entries.map(({ key, name }) => cx.properties`${key}: ${name}`)},
    VARIANTS: ${frozen(cx.expression`[${entries.map(({ name }) => name)}]`)},
  }`;
  replaceCall(call, frozen(table));
}
