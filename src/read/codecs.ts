/** What has to be known of a codec at compile time: the type that it sends, and its rule for that. */
import type * as t from "@babel/types";
import { once } from "../model/once";
import type { Codec, Constraint } from "../model/rules";
import type { Reason, Type } from "../model/types";
import { RULE_KEYS, RULES } from "../rules";
import { annotatedType, namePath, typeArgumentsOf, unwrap } from "../syntax/ast";
import { pathNode, propertyNode } from "../syntax/made-nodes";
import { definitionOf, entriesOf, expressionOf, type Located } from "./constant-objects";
import { isolatedContext } from "./context";
import { bindingIn } from "./links";
import { readConstraints } from "./markers/validation";
import { isOwn, type Scope } from "./types/scope";
import { readType } from "./types/syntax";
import { findValue } from "./types/values";

export const codecAt = (given: Located): Constraint["codec"] =>
  once(() => {
    const codec = readCodec(given);
    return "text" in codec
      ? {
          ...codec,
          text: `its codec cannot be read: ${codec.text}`,
          fix: codec.fix || "Name a constant that is a Codec.",
        }
      : codec;
  });

function readCodec(given: Located): Codec | Reason {
  const entries = entriesOf(given);
  if (!(entries instanceof Map)) return entries;
  const [to, from] = [entries.get("to"), entries.get("from")];
  if (!to || !from) return { text: `it has no ${to ? "from" : "to"}`, fix: "Give it both to and from." };
  const wire =
    declaredWire(definitionOf(given) as Located) ?? typeIn(to, returnTypeOf) ?? typeIn(from, parameterTypeOf);
  if (!wire) {
    return { text: "nothing says what it sends", fix: "Declare it as in: const money: Codec<Decimal, string>" };
  }
  const rule = entries.get("rule");
  const constraints = rule ? constraintsOf(rule) : [];
  return Array.isArray(constraints) ? { wire, constraints } : constraints;
}

function declaredWire({ annotation, scope }: Located): Type | undefined {
  const path = annotation?.type === "TSTypeReference" ? namePath(annotation.typeName) : undefined;
  const imported = path && (path[1] ?? bindingIn(scope.place.module, path[0]!)?.import?.imported);
  const wire = imported === "Codec" ? typeArgumentsOf(annotation!)?.params[1] : undefined;
  return wire && readType(wire, scope);
}

/** Babel 7 has other names than 8 for the parts of a function's type. */
type Signature = Partial<t.TSFunctionType> & Partial<Pick<t.ArrowFunctionExpression, "params" | "returnType">>;

const returnTypeOf = (code: Signature): t.Node | null | undefined => code.returnType ?? code.typeAnnotation;

const parameterTypeOf = (code: Signature): t.Node | null | undefined =>
  ((code.params ?? code.parameters)?.[0] as t.Identifier | undefined)?.typeAnnotation;

function typeIn({ node, scope }: Located, partOf: (code: Signature) => t.Node | null | undefined): Type | undefined {
  const type = annotatedType(partOf(unwrap(node) as Signature));
  return type && readType(type, scope);
}

const FOR_WIRE = RULE_KEYS.filter(
  (key) => RULES[key].reach !== "whole" && !["schema", "sentAs", "merge"].includes(key),
);

function constraintsOf(rule: Located): Constraint[] | Reason {
  const entries = entriesOf(rule);
  if (!(entries instanceof Map)) return entries;
  const properties = [...entries].map(([key, entry]) => propertyNode(key, expressionOf(entry)));
  const context = isolatedContext(rule.scope.reading.own);
  const constraints = readConstraints({ type: "ObjectExpression", properties }, context, FOR_WIRE);
  const [mistake] = context.findings.mistakes();
  return mistake ? { text: mistake.problem.replace(/\.$/, ""), fix: mistake.fix } : constraints;
}

/** The rule that `sentAs: typeof money` stands for in a type. The file gets an import of the codec, if it has none. */
export function sentAsNamed(path: string[], scope: Scope): Constraint | Reason {
  const found = findValue(path, scope);
  if (!("scope" in found)) {
    return typeof found.problem === "object"
      ? found.problem
      : { text: `${path.join(".")} is not a constant`, fix: "Name a codec." };
  }
  // Only the output may add an import.
  if (scope.reading.isForWarnings) return { key: "sentAs", value: pathNode(path) };
  const written = isOwn(scope) && found.isValue ? path.slice(0, path.length - found.rest.length) : undefined;
  const reached = scope.reading.imports.reach(found, written);
  if ("text" in reached) return reached;
  const reach = (): t.Expression => pathNode([...reached.path, ...found.rest]);
  return { key: "sentAs", value: reach(), codec: codecAt({ node: pathNode(path), scope, reach }) };
}
