/** A class, where it stands as a type. */
import type * as t from "@babel/types";
import type { Member } from "../../model/declaration";
import type { BaseField, CarriedRule, Inheritance } from "../../model/inheritance";
import {
  isOpaque,
  shapeOf,
  type ClassTraits,
  type IndexSignature,
  type Origin,
  type Property,
  type Reference,
  refused,
  type Type,
  typesWithin,
} from "../../model/types";
import { once } from "../../model/once";
import { annotatedType, namePath, unwrap } from "../../syntax/ast";
import { carriedFrom, carriedRule } from "../carried-rules";
import { baseArgumentsOf, bodyOf, classIn, inheritanceOf, signaturesOf, typeOfMember } from "../inheritance";
import { knownClass } from "../known-classes";
import { Deferred } from "./deferred";
import { type Declared, markedAs } from "./look-up";
import { instanceOf, readDefinitions, readNamed } from "./named";
import { propertiesOf } from "./operators";
import { withRules } from "./ruled";
import { isInstalled, isOwn, type Scope } from "./scope";
import { readType } from "./syntax";

/** `writtenIn` is the scope of the reference. */
export function classType(found: Declared, written: Reference, writtenIn: Scope): Type {
  const { scope, name, rest } = found;
  const { reading, place } = scope;
  const node = classIn(found);
  const reference: Reference = {
    ...written,
    known: rest.length === 0 ? knownClass(found) : undefined,
    classTraits: node && traitsOf(node, scope),
  };
  if (rest.length > 0) {
    return {
      ...reference,
      why: { text: `${reference.path.join(".")} is generated, and only a type checker knows it` },
    };
  }
  const asObject =
    node && ((): Type => instanceOf(found, node, reference, (inner) => readAsObject(found, node, inner)));
  // Another file may have led back to this one, under another name.
  if (isOwn(scope) && !place.outer && (!node || place.module.isMarked(node))) {
    return { ...reference, path: [name], file: undefined, asObject };
  }
  const marked = markedAs(found);
  if (marked) {
    const path = isOwn(writtenIn) && found.isValue ? reference.path : undefined;
    const typeOf = (key: string): Type | undefined => {
      const field = marked.family?.classes.find((owner) => owner.name === name)?.fields.values();
      const { member, mapping } = [...(field ?? [])].find((each) => each.key === key) ?? {};
      return member && !mapping && member.origin !== "inherited" ? typeOfMember(member, scope) : undefined;
    };
    const reach = (): ReturnType<typeof reading.imports.reach> => reading.imports.reach(found, path);
    return { ...reference, asObject, foreign: { facts: marked.facts, reach, typeOf } };
  }
  if (!node || !asObject) return { ...reference, why: { text: `${name} is not declared as a type` } };
  const obstacle = whyNotData(node, found);
  if (!obstacle) return asObject();
  const { file } = scope;
  const fix = file?.startsWith(".") === false ? undefined : `Mark ${name} @validated, or use an interface.`;
  return { ...reference, asObject, why: { text: `${name} is a class${file ? ` in ${file}` : ""} ${obstacle}`, fix } };
}

function traitsOf(node: t.Class, scope: Scope): ClassTraits {
  return {
    node,
    isFromPackage: isInstalled(scope.place.module.path),
    // Asking opens the files of its bases.
    get hasMethods(): boolean {
      const { bases, gap } = inheritanceOf(node, scope);
      const bodies = [bodyOf(node, scope), ...bases];
      return gap !== undefined || bodies.some(({ members }) => members.some(({ kind }) => kind !== "field"));
    },
  };
}

/** What an object with the same fields would lack. */
function whyNotData(node: t.Class, found: Declared): string | undefined {
  const { bases, gap, fields } = inheritanceOf(node, found.scope);
  if (gap) return `whose base cannot be read: ${gap.text}`;
  const marked = bases.find(({ facts }) => facts);
  if (marked) return `that extends ${marked.name}, which is marked`;
  for (const { members, constructorNode } of [bodyOf(node, found.scope), ...bases]) {
    const member = members.find(
      (each) => each.kind !== "field" || each.visibility !== "public" || each.keyKind !== "plain",
    );
    if (member) return `with more than public data, such as ${member.key}`;
    if (constructorNode?.body.body.length) return "with a constructor";
  }
  const checked = [...fields.values(), ...bodyOf(node, found.scope).members].find(
    ({ otherChecks }) => otherChecks.length > 0,
  );
  return checked && `whose ${checked.key} has a class-validator decorator, which would not run`;
}

function readAsObject(found: Declared, node: t.Class, scope: Scope): Type {
  const inheritance = inheritanceOf(node, scope);
  if (inheritance.gap) {
    const parts = partsOf(node, inheritance, scope);
    return { kind: "unseen", node, parts, why: inheritance.gap, baseArguments: givenToBase(node, scope) };
  }
  const isMarked = found.scope.place.module.isMarked(node);
  const ruled = (key: string, type: () => Type, inherited: CarriedRule[] = []): Type =>
    new Deferred(node, () => {
      if (scope.reading.isForWarnings) return type();
      const facts = markedAs(found)?.facts;
      const own =
        facts?.fields.find((field) => field.key === key)?.rules.map((each) => carriedFrom(found, facts, each)) ?? [];
      const rules = [...inherited, ...own].map((each) => carriedRule(each, node));
      const constraints = rules.flatMap((each) => ("constraints" in each ? each.constraints : []));
      if (constraints.some(({ choice }) => choice === "any")) return { kind: "primitive", node, name: "unknown" };
      if (
        (isMarked && !facts) ||
        rules.some((each) => "text" in each) ||
        constraints.some((each) => each.key === "schema")
      ) {
        const text = `the rules of ${found.name}.${key} stay on that class`;
        return refused(node, { text, fix: "Give it a variant, and use that." }, [type()]);
      }
      const kept = constraints.filter(({ key: rule, choice }) =>
        rule === "type" ? choice === "integer" : rule !== "merge",
      );
      return kept.length > 0 ? withRules(type(), kept) : type();
    });
  const own = isMarked ? [once(() => markedAs(found)?.facts)] : [];
  const ofBases = inheritance.bases.flatMap(({ facts }) => (facts ? [() => facts] : []));
  const originsOf = (key: string): Origin[] =>
    (inheritance.fields.has(key) ? [...own, ...ofBases] : own).map((facts) => ({ kind: "class", key, facts }));
  const properties = new Map<string, Property>();
  const addField = (
    { key, optional, readonly, doc }: BaseField | Member,
    type: () => Type,
    rules?: CarriedRule[],
  ): void => {
    const [unruled, origins] = [once(type), originsOf(key)];
    const ruledAs = (other: Type): Type => ruled(key, () => other, rules);
    properties.set(key, { key, optional, readonly, doc, type: ruled(key, unruled, rules), unruled, ruledAs, origins });
  };
  for (const field of inheritance.fields.values()) addField(field, field.type, field.rules);
  for (const member of bodyOf(node, scope).members) {
    const { key, kind, optional, doc, visibility, keyKind } = member;
    if (visibility !== "public" || keyKind !== "plain") continue;
    if (kind !== "method" && kind !== "arrow") addField(member, () => typeOfMember(member, scope));
    else properties.set(key, { key, optional, doc, type: refused(node, "it is a method") });
  }
  const merged = mergedInto(found, scope);
  for (const property of merged.data) if (!properties.has(property.key)) properties.set(property.key, property);
  return {
    kind: "object",
    node,
    properties: [...properties.values()],
    madeFrom: [...hiddenParts(node, inheritance, scope), ...merged.others.map(({ type }) => type)],
    classTraits: traitsOf(node, scope),
    signatures: once(() => {
      const members = [bodyOf(node, scope), ...inheritance.bases].flatMap((each) => each.members);
      const isPlain = members.every(({ kind, visibility }) => kind === "field" && visibility === "public");
      const signatures = isPlain ? signaturesOf(node, scope, inheritance) : [];
      return signatures.every(isCheckable) ? signatures : [];
    }),
    unread: merged.others.filter(({ key, type }) => !properties.has(key) && !isCode(type)).map(({ key }) => key),
  };
}

/** An earlier release dropped the keys of any signature, so one that could be a mistake is left as it was. */
function isCheckable({ key, element }: IndexSignature): boolean {
  const isMadeOfClass = (type: Type): boolean => type.kind === "object" && !!type.madeFrom?.some(isOpaque);
  const isPlain = (type: Type): boolean =>
    !isOpaque(type) && !isMadeOfClass(type) && !/^(set|map|promise)$/.test(type.kind);
  return (
    key.kind === "primitive" && /^(string|number)$/.test(key.name) && [...typesWithin(element, isPlain)].every(isPlain)
  );
}

const isCode = (type: Type): boolean => type.kind === "unseen" && type.isFinal === true;

/** What an interface of the same name adds to a class. What is no JSON there is most often a mixin's method. */
export function mergedInto(found: Declared, scope: Scope): { data: Property[]; others: Property[] } {
  const declarations = found.scope.place.names.get(found.name)?.declarations ?? [];
  const interfaces = declarations.filter((each) => each.type === "TSInterfaceDeclaration");
  const all = interfaces.length > 0 ? (propertiesOf(shapeOf(readDefinitions(interfaces, scope))) ?? []) : [];
  const isData = ({ type }: Property): boolean =>
    [...typesWithin(type, (each) => !isOpaque(each))].every(
      (each) => !isOpaque(each) && !/^(set|map|promise)$/.test(each.kind),
    );
  return { data: all.filter(isData), others: all.filter((each) => !isData(each)) };
}

/** What an instance holds beyond its public fields: the private ones, and all that a marked base keeps back. */
function hiddenParts(node: t.Class, { bases }: Inheritance, scope: Scope): Type[] {
  const ofBases = bases.flatMap(({ type, hidden }) => [...(type ? [type()] : []), ...(hidden?.() ?? [])]);
  return [...hiddenTypesOf(node, scope), ...ofBases];
}

export function hiddenTypesOf(node: t.Class, scope: Scope): Type[] {
  const fields = bodyOf(node, scope).members.filter(
    ({ kind, visibility }) => kind === "field" && visibility !== "public",
  );
  const indexed = node.body.body.flatMap(
    (each) => (each.type === "TSIndexSignature" && annotatedType(each.typeAnnotation)) || [],
  );
  return [...fields.map((member) => typeOfMember(member, scope)), ...indexed.map((each) => readType(each, scope))];
}

/** What is handed to a base that cannot be read: its type arguments, and the classes that a mixin is given. */
function givenToBase(node: t.Class, scope: Scope): Type[] {
  const base = node.superClass && unwrap(node.superClass);
  const mixed = base?.type === "CallExpression" ? base.arguments.filter((each) => namePath(each)) : [];
  return [...baseArgumentsOf(node, scope), ...mixed.map((each) => readNamed(each, each, scope))];
}

function partsOf(node: t.Class, inheritance: Inheritance, scope: Scope): Type[] {
  const fields = bodyOf(node, scope).members.filter(({ kind }) => kind === "field");
  const inherited = [...inheritance.fields.values()].map(({ type }) => type());
  return [
    ...fields.map((member) => typeOfMember(member, scope)),
    ...inherited,
    ...hiddenParts(node, inheritance, scope),
  ];
}
