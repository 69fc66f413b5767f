/** `{ [Key in Keys]: Value }` */
import type * as t from "@babel/types";
import { alternativesOf, isPrimitive, type Property, shapeOf, type Type, unionOf, unseen } from "../../model/types";
import { typeParameterName, unwrap } from "../../syntax/ast";
import { withoutUndefined } from "./built-ins";
import { sourcesOf } from "./intersections";
import { failed, propertiesOf } from "./operators";
import type { Scope } from "./scope";
import { readType } from "./syntax";

export function readMapped(node: t.TSMappedType, scope: Scope): Type {
  const keys = unwrap(headOf(node).constraint);
  if (keys.type !== "TSTypeOperator" || keys.operator !== "keyof") return mapKeys(node, scope);
  const operand = unwrap(keys.typeAnnotation);
  const source = readType(operand, scope);
  const name =
    operand.type === "TSTypeReference" && operand.typeName.type === "Identifier" ? operand.typeName.name : "";
  if (!scope.parameters.has(name)) return mapKeys(node, scope, source);
  // Over a type parameter, it maps each member of a union, and leaves a primitive as it is.
  const mapMember = (each: Type): Type =>
    each.kind === "literal" || (each.kind === "primitive" && !["Date", "File", "unknown"].includes(each.name))
      ? each
      : mapKeys(node, bind(scope, name, each), each);
  return unionOf(node, alternativesOf(source).map(mapMember));
}

/** In one type parameter in Babel 7, and on the node itself in Babel 8. */
function headOf(node: t.TSMappedType): { name: string; constraint: t.Node } {
  const { key, constraint } = node as { key?: t.Identifier; constraint?: t.Node };
  if (key && constraint) return { name: key.name, constraint };
  return { name: typeParameterName(node.typeParameter), constraint: node.typeParameter.constraint! };
}

const bind = (scope: Scope, name: string, type: Type): Scope => ({
  ...scope,
  parameters: new Map(scope.parameters).set(name, type),
});

/** `source` is the type whose keys are mapped, and whose optional ones stay so. */
function mapKeys(node: t.TSMappedType, scope: Scope, source = sourceBehind(node, scope)): Type {
  const { name, constraint } = headOf(node);
  const { optional: modifier, nameType, typeAnnotation } = node;
  if (!typeAnnotation) return unseen(node);
  const all = readType(constraint, scope);
  const keys = alternativesOf(all);
  const valueFor = (key: Type): Type => readType(typeAnnotation, bind(scope, name, key));
  if (!nameType && keys.some((key) => isPrimitive(key, "string") || isPrimitive(key, "number"))) {
    return { kind: "record", node, key: all, element: valueFor(all), partial: false };
  }
  const originals = (source && propertiesOf(shapeOf(source))) ?? [];
  const properties = new Map<string, Property>();
  for (const key of keys) {
    if (key.kind !== "literal") return failed(node, [all], "the keys of this mapped type are not known", []);
    const original = originals.find((each) => each.key === String(key.value));
    const value = valueFor(key);
    const optional = modifier === "-" ? false : !!modifier || (original?.optional ?? false);
    const type = original?.optional && modifier === "-" ? withoutUndefined(value) : value;
    for (const renamed of nameType ? alternativesOf(readType(nameType, bind(scope, name, key))) : [key]) {
      if (renamed.kind !== "literal" || properties.has(String(renamed.value))) {
        return failed(node, [renamed], "the keys of this mapped type are not known", [value]);
      }
      const numeric = typeof renamed.value === "number";
      properties.set(String(renamed.value), {
        key: String(renamed.value),
        type,
        optional,
        readonly: node.readonly === "-" ? undefined : !!node.readonly || original?.readonly,
        numeric,
        doc: original?.doc,
        origins: key.origins,
      });
    }
  }
  return { kind: "object", node, properties: [...properties.values()], madeFrom: source && sourcesOf(source) };
}

/** With `Keys extends keyof Source`, as in a `Pick` of the user's own, optional keys stay so too. */
function sourceBehind(node: t.TSMappedType, scope: Scope): Type | undefined {
  const keys = unwrap(headOf(node).constraint);
  const definition = scope.lineage?.definition as t.TSTypeAliasDeclaration | undefined;
  if (keys.type !== "TSTypeReference" || keys.typeName.type !== "Identifier") return undefined;
  const { name } = keys.typeName;
  const bound = definition?.typeParameters?.params.find((each) => typeParameterName(each) === name)?.constraint;
  return bound?.type === "TSTypeOperator" && bound.operator === "keyof"
    ? readType(bound.typeAnnotation, scope)
    : undefined;
}
