/** The checker's answer as a type like any other. It is put together by the functions that syntax uses. */
import type * as t from "@babel/types";
import { once } from "../../model/once";
import { type Property, type Reference, refused, shapeOf, type Type, unionOf } from "../../model/types";
import { textOf } from "../../syntax/ast";
import { nameNode } from "../../syntax/made-nodes";
import { sentAsNamed } from "../codecs";
import type { Declaration, Described, DescribedProperty } from "./answer";
import { builtInType } from "./built-ins";
import { classType } from "./classes";
import { Deferred } from "./deferred";
import { intersection } from "./intersections";
import { lookUpDeclared, topOfFile } from "./look-up";
import { propertiesOf } from "./operators";
import { ruled } from "./ruled";
import type { Scope } from "./scope";
import { objectOf } from "./syntax";
import { template } from "./templates";

const letters = (key: string): string => key.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");

/** `given` has the keys of the types that it was made from. */
export function describedType(table: Described[], node: t.Node, scope: Scope, given: () => Property[]): Type {
  const givenKeys = once(given);
  const site = textOf(node, scope.place.module.source);
  const types = table.map((each, at): Type => new Deferred(node, () => final(build(each, at)), each.name));
  const partsOf = ({ parts }: { parts: number[] }): Type[] => parts.map((at) => types[at]!);
  const final = (type: Type): Type => (type.kind === "unseen" ? { ...type, isFinal: true } : type);

  const classOf = ({ path, name }: Declaration, args: Type[]): Type => {
    const found = lookUpDeclared(path, name, scope);
    const reference: Reference = { kind: "reference", node, path: [name], nameNode: node, arguments: args };
    return found
      ? classType(found, reference, found.scope)
      : refused(node, `the class ${name} cannot be found by its name`);
  };

  const propertyOf = ({ type, owner, isColumn, codec, ...rest }: DescribedProperty, holder: number): Property => {
    const declared = owner ? (propertiesOf(shapeOf(classOf(owner, []))) ?? []) : [];
    const sources = [...givenKeys(), ...declared].filter(({ key }) => key === rest.key);
    // A key that none of those has may be one of them respelt, as `password_hash` is.
    const respelt = sources.length > 0 ? [] : givenKeys().filter(({ key }) => letters(rest.key).includes(letters(key)));
    const ruledAs = sources.find((each) => each.ruledAs)?.ruledAs;
    return {
      ...rest,
      type: ruledAs?.(types[type]!) ?? types[type]!,
      unruled: () => types[type]!,
      ruledAs,
      asSentAs: codec && (() => sentAsNamed(codec.name, topOfFile(codec.path, codec.name[0]!, scope) ?? scope)),
      origins: [
        { kind: "site", site: `${site} ${holder}` },
        ...(isColumn ? [{ kind: "column" as const, isChecked: true }] : []),
        ...[...sources, ...respelt].flatMap(({ origins = [] }) => origins),
      ],
    };
  };

  const build = (described: Described, at: number): Type => {
    switch (described.kind) {
      case "primitive":
        return { kind: "primitive", node, name: described.primitive };
      case "literal": {
        const { value, isBigInt, member } = described;
        if (member !== undefined) return { kind: "literal", node: nameNode(member), value, isOfEnum: true };
        return { kind: "literal", node, value: isBigInt ? BigInt(value) : value };
      }
      case "template":
        return template(node, described.texts, partsOf(described));
      case "union":
        return unionOf(node, partsOf(described));
      case "intersection": {
        const keyed = described.parts.filter((part) => table[part]!.kind !== "brand");
        const isObject = keyed.some((part) => ["object", "class", "built-in"].includes(table[part]!.kind));
        return intersection(node, partsOf(isObject ? { parts: keyed } : described));
      }
      case "tuple": {
        const { required, rest, isReadonly } = described;
        const tuple: Type = { kind: "tuple", node, elements: partsOf(described), required };
        return { ...tuple, rest: rest === undefined ? rest : types[rest], isReadonly: isReadonly || undefined };
      }
      case "built-in":
        return builtInType(node, described.global, partsOf(described))!;
      case "class":
        return classOf(described.declared, partsOf(described));
      case "object":
        return objectOf(
          node,
          described.properties.map((each) => propertyOf(each, at)),
          described.signatures.map(([key, element]) => ({ key: types[key]!, element: types[element]! })),
        );
      case "ruled":
        return ruled({ node, arguments: [types[described.type]!, types[described.rules]!] }, scope);
      case "brand":
        return { kind: "unseen", node, parts: [], why: { text: "JSON has no symbols" }, isObject: true };
      case "refused":
        return refused(node, described.why);
    }
  };
  return types[0]!;
}
