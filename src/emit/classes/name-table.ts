import type * as t from "@babel/types";
import type { NameTable } from "../../model/declaration";
import type { EmitContext } from "./context";
import { access, frozen, literal, objectOf } from "./nodes";

/** Turns a `variantNames` call into the table itself, in place. */
export function emitNameTable(cx: EmitContext, { call: node, entries, objectShadowed }: NameTable): void {
  const object = (): t.Expression =>
    objectShadowed ? access(cx, cx.t.identifier("globalThis"), "Object") : cx.global("Object");
  const table = objectOf(cx, [
    ...entries.map(({ key, name }) => [key, cx.t.stringLiteral(name)] as const),
    [
      "VARIANTS",
      frozen(
        cx,
        literal(
          cx,
          entries.map(({ name }) => name),
        ),
        object(),
      ),
    ],
  ]);
  Object.assign(node, { typeParameters: null, typeArguments: null }, frozen(cx, table, object()));
}
