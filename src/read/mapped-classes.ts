/** Nest's `PartialType`, `PickType`, `OmitType` and `IntersectionType`, as a base. */
import type * as t from "@babel/types";
import { type BaseField, type CarriedRule, type Inheritance, nothingInherited } from "../model/inheritance";
import { alternativesOf, type Type } from "../model/types";
import { namePath, unwrap } from "../syntax/ast";
import { findClass, inheritFrom } from "./inheritance";
import { intersection } from "./types/intersections";
import { meaningOf } from "./types/known-names";
import type { Scope } from "./types/scope";
import { inferType } from "./types/values";

export function mappedClass(call: t.CallExpression, scope: Scope, around: t.Node[]): Inheritance {
  const path = namePath(call.callee);
  const name = path && nestNameOf(path, scope);
  const [first, second] = call.arguments;
  if (typeof name === "object") return nothingInherited(name);
  if (!name || !first) {
    return nothingInherited({ text: `what ${path?.join(".") ?? "a call"} returns is not known until it runs` });
  }
  const from = (node: t.Node): Inheritance => asFieldsAlone(inheritFrom(node, [], scope, [...around, call]));
  if (name === "IntersectionType") {
    // @nestjs/graphql takes a decorator after its two classes.
    const classes = call.arguments.filter(
      (each, at) => at < 2 || !/^(Input|Object|Args)Type$/.test(namePath(each)?.at(-1) ?? ""),
    );
    return classes.map(from).reduce(intersect);
  }
  const inheritance = from(first);
  if (name === "PartialType") return partial(inheritance);
  const keys = second && keysIn(inferType(unwrap(second), "const", scope));
  if (!keys) return nothingInherited({ text: `the keys that are given to ${name} are not literals` });
  return restrict(inheritance, (key) => keys.includes(key) === (name === "PickType"));
}

/** Which of the four a path stands for, or why that cannot be told. */
function nestNameOf(path: string[], scope: Scope): string | Inheritance["gap"] {
  const origin = scope.place.module.bindings.get(path[0]!)?.import;
  const name = path.length === 1 ? origin?.imported : path.at(-1);
  if (origin && name && meaningOf(origin.source, name) === "mapped class") return name;
  const found = findClass(path, scope);
  if (found && "problem" in found && found.problem.cause === "not followed") return found.problem;
  return found && "meaning" in found && found.meaning === "mapped class" ? found.name : undefined;
}

function keysIn(list: Type): string[] | undefined {
  const [tuple, ...others] = alternativesOf(list);
  if (tuple?.kind !== "tuple" || tuple.rest || others.length > 0) return undefined;
  const keys = tuple.elements.map((each) => alternativesOf(each));
  const names = keys.flatMap(([key, other]) => (key?.kind === "literal" && !other ? [String(key.value)] : []));
  return names.length === keys.length ? names : undefined;
}

const readsOf = ({ facts }: CarriedRule): string[] | undefined => facts.constraints[0]!.reads;

/** The class that Nest makes has the fields and their defaults, and no method. */
function asFieldsAlone(inheritance: Inheritance): Inheritance {
  const hasMethods = inheritance.bases.some(({ members }) => members.some(({ kind }) => kind !== "field"));
  const runs = (rule: CarriedRule): boolean =>
    readsOf(rule)?.every((key) => inheritance.fields.has(key)) ?? !hasMethods;
  const source = inheritance.bases.find(({ facts }) => facts?.parses || facts?.isOnlyBase)?.name;
  const copied = (field: BaseField): BaseField => ({ ...field, copiedFrom: source ?? field.copiedFrom });
  const fields = new Map([...inheritance.fields].map(([key, field]) => [key, copied(field)]));
  return { ...keepRules(inheritance, runs), fields, getters: new Map(), bases: [] };
}

function keepRules(inheritance: Inheritance, runs: (rule: CarriedRule) => boolean): Inheritance {
  const lost = inheritance.rules.filter((rule) => !runs(rule));
  const losses = lost.map(
    ({ holder }) => `A test on ${holder} may read more than the fields that it gets, so it is not run.`,
  );
  return { ...inheritance, rules: inheritance.rules.filter(runs), losses: [...inheritance.losses, ...losses] };
}

/** A rule on the class goes with the fields that it reads. */
export function restrict(inheritance: Inheritance, isKept: (key: string) => boolean): Inheritance {
  const fields = new Map([...inheritance.fields].filter(([key]) => isKept(key)));
  if (fields.size === inheritance.fields.size) return inheritance;
  const { rules, losses } = keepRules(inheritance, (rule) => readsOf(rule) !== undefined);
  const isWhole = (rule: CarriedRule): boolean =>
    readsOf(rule)!.every((key) => fields.has(key) || !inheritance.fields.has(key));
  return { ...inheritance, fields, losses, rules: rules.filter(isWhole) };
}

function partial(inheritance: Inheritance): Inheritance {
  const optional = (field: BaseField): BaseField => ({
    ...field,
    optional: true,
    isPatched: field.isPatched || !field.optional,
    hasDefault: false,
    dropsDefault: field.hasDefault || field.dropsDefault,
  });
  return { ...inheritance, fields: new Map([...inheritance.fields].map(([key, field]) => [key, optional(field)])) };
}

/** A key that both have must satisfy both. */
function intersect(one: Inheritance, other: Inheritance): Inheritance {
  const fields = new Map(one.fields);
  for (const [key, field] of other.fields) {
    const first = fields.get(key);
    fields.set(key, first ? both(first, field) : field);
  }
  return {
    fields,
    getters: new Map(),
    bases: [],
    rules: [...one.rules, ...other.rules],
    options: { ...one.options, ...other.options },
    gap: one.gap ?? other.gap,
    columns: one.columns ?? other.columns,
    losses: [...one.losses, ...other.losses],
  };
}

function both(first: BaseField, second: BaseField): BaseField {
  const optional = first.optional && second.optional;
  return {
    ...(second.hasDefault && !first.hasDefault ? second : first),
    optional,
    isPatched: optional && (first.isPatched || second.isPatched),
    dropsDefault: optional && (first.dropsDefault || second.dropsDefault),
    copiedFrom: first.copiedFrom ?? second.copiedFrom,
    rules: [...first.rules, ...second.rules],
    type() {
      const types = [first.type(), second.type()];
      return intersection(types[0]!.node, types);
    },
  };
}
