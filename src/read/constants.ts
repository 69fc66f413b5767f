import type * as t from "@babel/types";
import { unwrap } from "../syntax/ast";
import type { ReadContext } from "./context";

/** The value of a constant of this file, or the expression itself. */
export function throughConstant(node: t.Node, { bindings }: ReadContext): t.Node {
  const inner = unwrap(node);
  const [declaration] = (inner.type === "Identifier" && bindings.get(inner.name)?.declarations) || [];
  const declarators =
    declaration?.type === "VariableDeclaration" && declaration.kind === "const" ? declaration.declarations : [];
  return (
    declarators.find(({ id }) => id.type === "Identifier" && id.name === (inner as t.Identifier).name)?.init ?? node
  );
}
