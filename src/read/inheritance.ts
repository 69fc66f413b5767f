/** Reads what a class gets from its bases, in this file or in others. */
import type * as t from "@babel/types";
import type { RuleFacts } from "../model/class-facts";
import type { Member, Named } from "../model/declaration";
import { withElement } from "../model/field-types";
import { type Base, type BaseField, type CarriedRule, type Inheritance, nothingInherited } from "../model/inheritance";
import { alternativesOf, type IndexSignature, soleType, type Type, unseen } from "../model/types";
import { namePath, unwrap } from "../syntax/ast";
import type { Literal } from "../syntax/made-nodes";
import { carriedFrom } from "./carried-rules";
import { isolatedContext } from "./context";
import { fieldsFrom, fieldsOfCall, publishedRow, rowNodeOf } from "./fields-of";
import type { MarkedClass } from "./links";
import { mappedClass } from "./mapped-classes";
import { type ClassBody, readClassBody } from "./members";
import { classType, hiddenTypesOf, mergedInto } from "./types/classes";
import { constantOf } from "./types/enums";
import { type Declared, type Found, lookUp, markedAs } from "./types/look-up";
import { readNamed, withArguments } from "./types/named";
import { isInstalled, isOwn, type Scope } from "./types/scope";
import { readSignatures, readType } from "./types/syntax";
import { inferType } from "./types/values";
import { resultOf } from "./user-functions";

export function classIn({ declarations, rest }: Declared): t.ClassDeclaration | undefined {
  return rest.length === 0 ? declarations.find((node) => node.type === "ClassDeclaration") : undefined;
}

const bodies = new WeakMap<t.Class, ClassBody>();

/** A class's members as they are written. Its own oddities are not ours to report. */
export function bodyOf(node: t.Class, { place }: Scope): ClassBody {
  if (!bodies.has(node)) bodies.set(node, readClassBody(node, isolatedContext(place.module)));
  return bodies.get(node)!;
}

export function typeOfMember({ annotation, initialiser, readonly, keyNode }: Member, scope: Scope): Type {
  if (annotation) return readType(annotation.node, scope);
  return initialiser ? inferType(initialiser, readonly ? "readonly" : "widened", scope) : unseen(keyNode);
}

/** A class's own index signatures, or else its bases'. */
export function signaturesOf(node: t.Class, scope: Scope, inheritance: Inheritance): IndexSignature[] {
  const own = readSignatures(node.body.body, scope);
  return own.length > 0 ? own : (inheritance.signatures?.() ?? []);
}

const MAX_BASES = 100;

/** `scope` is the one inside the class. */
export function inheritanceOf(node: t.Class, scope: Scope, around: t.Node[] = []): Inheritance {
  if (!node.superClass) return nothingInherited();
  return inheritFrom(node.superClass, baseArgumentsOf(node, scope), scope, [...around, node]);
}

export function baseArgumentsOf(node: t.Class, scope: Scope): Type[] {
  const { superTypeParameters, superTypeArguments } = node as {
    superTypeParameters?: t.Node;
    superTypeArguments?: t.Node;
  };
  const list = superTypeArguments ?? superTypeParameters;
  return list?.type === "TSTypeParameterInstantiation" ? list.params.map((each) => readType(each, scope)) : [];
}

/** What extending an expression gives. `around` holds the classes on the way to it. */
export function inheritFrom(written: t.Node, args: Type[], scope: Scope, around: t.Node[]): Inheritance {
  const expression = unwrap(written);
  if (around.length > MAX_BASES) {
    return nothingInherited({ text: `it has more than ${MAX_BASES} bases`, cause: "limit" });
  }
  const call = fieldsOfCall(expression, scope.place.module);
  if (call) return fieldsFrom(rowNodeOf(call), scope);
  if (expression.type === "CallExpression") return mappedClass(expression, scope, around);
  const path = namePath(expression);
  const found = path && findClass(path, scope);
  if (!path || !found) {
    return nothingInherited({ text: `${path?.join(".") ?? "its base"} is not a class that any file declares` });
  }
  if ("meaning" in found) return nothingInherited({ text: `${found.name} is not a class` });
  if ("problem" in found) return nothingInherited({ ...found.problem, package: found.unopened?.package });
  if (found.declarations.some((each) => around.includes(each))) {
    return nothingInherited({ text: `${found.name} extends itself` });
  }

  const node = classIn(found);
  const marked = markedAs(found);
  const reachedAs = isOwn(scope) && found.isValue ? path : undefined;
  if (node) return fromClass(node, found, marked, { args, around, reachedAs, writtenIn: scope });
  if (marked?.family) return fromVariant(found, marked, around);
  const constant = found.rest.length === 0 ? constantOf(found) : undefined;
  if (constant?.init) return inheritFrom(constant.init, args, found.scope, [...around, ...found.declarations]);
  const heir = (around.at(-1) as t.Class | undefined)?.id;
  if (heir && !isOwn(scope) && scope.place.module.marked(heir.name)?.facts.takesFields) {
    return fieldsFrom(publishedRow(constant), found.scope);
  }
  return nothingInherited({ text: `the declaration of ${path.join(".")} does not show its fields` });
}

/** This file by itself shows only its own classes. */
export function findClass(path: string[], scope: Scope): Found {
  const source = scope.place.module.bindings.get(path[0]!)?.import?.source;
  if (source === undefined || scope.reading.sight !== "own") return lookUp(path, "value", scope);
  return { problem: { text: `${path.join(".")} is imported` }, unopened: { package: source, name: path.at(-1)! } };
}

interface Extension {
  args: Type[];
  around: t.Node[];
  reachedAs: string[] | undefined;
  writtenIn: Scope;
}

function fromClass(node: t.Class, found: Declared, marked: MarkedClass | undefined, extension: Extension): Inheritance {
  const scope = withArguments(node, extension.args, found.scope);
  const { name } = found;
  const { path } = scope.place.module;
  const facts = marked?.facts;
  const body = bodyOf(node, scope);
  const isForeign = !isOwn(scope);
  const type = (): Type =>
    classType(found, { kind: "reference", node, path: [name], nameNode: node, arguments: [] }, extension.writtenIn);
  const base: Base = {
    name,
    members: body.members,
    constructorNode: body.constructorNode,
    isForeign,
    facts,
    type: facts && type,
    hidden: () => hiddenTypesOf(node, scope),
  };
  const isData = (member: Member): boolean =>
    member.kind === "field" && member.visibility === "public" && member.keyKind === "plain" && !member.typesMethod;

  // Such a class, as Sequelize's Model, fills its own fields, and its declaration does not say which.
  if (!facts && isInstalled(path) && body.members.some(({ kind }) => kind === "method")) {
    const library = scope.trail.findLast(({ leavesPackage }) => leavesPackage)?.specifier;
    const hasFields = node.superClass || body.members.some(isData);
    const gap = hasFields ? { text: `${name} is a library's class, with methods`, package: library } : undefined;
    return { ...nothingInherited(gap), bases: [base] };
  }

  const inheritance = inheritanceOf(node, scope, extension.around);
  const { fields } = inheritance;
  const carried = (rules: RuleFacts[] = []): CarriedRule[] =>
    rules.map((each) => carriedFrom(found, facts!, each, extension.reachedAs));
  const factsByKey = new Map(facts?.fields.map((field) => [field.key, field]));
  for (const field of fields.values()) {
    if (facts?.isClosed && !factsByKey.has(field.key)) fields.delete(field.key);
    else field.rules.push(...carried(factsByKey.get(field.key)?.rules));
  }
  for (const member of body.members) {
    const { key, optional, readonly, doc, annotation, initialiser, otherChecks } = member;
    const isGetter =
      member.visibility === "public" && member.parts.some((part) => "kind" in part.node && part.node.kind === "get");
    inheritance.getters.delete(key);
    if (!isData(member)) fields.delete(key);
    if (!isData(member) && !isGetter) continue;
    const own = factsByKey.get(key);
    (isGetter ? inheritance.getters : fields).set(key, {
      ...{ key, optional, readonly, doc, otherChecks, isForeign },
      owner: name,
      annotation: isForeign ? undefined : annotation,
      hasDefault: own?.hasDefault ?? initialiser !== undefined,
      rules: carried(own?.rules),
      type: () => typeOfMember(member, scope),
      fallback: () => initialiser && jsonOf(inferType(unwrap(initialiser), "const", scope)),
    });
  }
  for (const { key, optional, readonly = false, doc, type: merged } of mergedInto(found, scope).data) {
    if (fields.has(key) || body.members.some((member) => member.key === key)) continue;
    const rest = {
      owner: name,
      isMerged: true,
      hasDefault: false,
      otherChecks: NO_CHECKS,
      rules: [],
      fallback: () => undefined,
    };
    fields.set(key, { key, optional, readonly, doc, isForeign, type: () => merged, ...rest });
  }
  const losses = facts?.isIncomplete
    ? [`${name} was built by an earlier release, whose declarations do not give its rules.`]
    : [];
  return {
    ...inheritance,
    gap: facts?.isClosed ? undefined : inheritance.gap,
    bases: [base, ...inheritance.bases],
    signatures: () => signaturesOf(node, scope, facts?.isClosed ? nothingInherited() : inheritance),
    rules: [...inheritance.rules, ...carried(facts?.rules)],
    options: { ...inheritance.options, ...facts?.options },
    losses: [...inheritance.losses, ...losses],
  };
}

const NO_CHECKS: Named[] = [];

/** A variant extends nothing, but may have fields that self inherits. */
function fromVariant(found: Declared, { facts, family }: MarkedClass, around: t.Node[]): Inheritance {
  const { name, scope } = found;
  const { declaration, classes } = family!;
  const isForeign = !isOwn(scope);
  const carried = (rules: RuleFacts[]): CarriedRule[] => rules.map((each) => carriedFrom(found, facts, each));
  const fields = [...classes.find((owner) => owner.name === name)!.fields.values()].map((field): BaseField => {
    const { key, optional, member, mapping } = field;
    const own = facts.fields.find((each) => each.key === key)!;
    const inherited = member.inheritance && inheritanceOf(declaration.node, scope, around).fields.get(member.key);
    const type = (): Type => {
      if (mapping?.kind === "map") return resultOf(mapping.to, scope);
      const declared = inherited?.type() ?? typeOfMember(member, scope);
      return mapping ? withElement(declared, readNamed(mapping.to.node, mapping.to.node, scope)) : declared;
    };
    return {
      ...{ key, optional, isForeign, type, readonly: member.readonly, doc: member.doc, otherChecks: NO_CHECKS },
      owner: name,
      hasDefault: own.hasDefault,
      rules: [...(inherited?.rules ?? []), ...carried(own.rules)],
      fallback: () =>
        mapping ? undefined : member.initialiser && jsonOf(inferType(unwrap(member.initialiser), "const", scope)),
    };
  });
  return {
    ...nothingInherited(),
    fields: new Map(fields.map((field) => [field.key, field])),
    bases: [{ name, members: [], isForeign, facts }],
    rules: carried(facts.rules),
    options: facts.options,
  };
}

/** The one value that a type has. */
function jsonOf(type: Type, depth = 0): Literal | undefined {
  const sole = soleType(type);
  if (sole.kind === "literal") return typeof sole.value === "bigint" ? undefined : sole.value;
  if (sole.kind === "primitive") return sole.name === "null" ? null : undefined;
  if (depth > 16 || alternativesOf(sole).length !== 1) return undefined;
  if (sole.kind === "tuple" && !sole.rest && sole.required === sole.elements.length) {
    const items = sole.elements.map((each) => jsonOf(each, depth + 1));
    return items.includes(undefined) ? undefined : (items as Literal[]);
  }
  if (sole.kind !== "object" || sole.node.type !== "ObjectExpression") return undefined;
  const entries = sole.properties.map(({ key, type: inner }) => [key, jsonOf(inner, depth + 1)] as const);
  return entries.some(([, item]) => item === undefined) ? undefined : new Map(entries as [string, Literal][]);
}
