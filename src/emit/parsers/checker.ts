/** The function that checks a class or an object type, and builds the result. */
import type * as t from "@babel/types";
import type { Field } from "../../model/family";
import type { Composite, Entry } from "../../model/parser";
import { pascalCase } from "../../syntax/names";
import { joined, returnObject } from "../classes/branches";
import { construct } from "../classes/construction";
import type { EmitContext } from "../classes/context";
import type { Subject } from "../classes/emitter";
import { pure } from "../classes/nodes";
import { testInstance, testPassedFields } from "./class-tests";
import { valueOrDefault } from "./defaults";
import { describerOf } from "./json-schema";
import { checkValue } from "./values";

/** It returns an instance or issues. */
export function checkerOf(cx: EmitContext, subject: Subject): t.Identifier {
  const { family, owner } = subject;
  const { entries, rules } = owner.parser!;
  return cx.helper(owner, `check${owner.name}`, (name) => {
    const instance = construct(
      cx,
      family,
      owner,
      entries.map(({ field }) => valueOrDefault(cx, field)),
    );
    const finish =
      rules.length === 0
        ? cx.statements`return ${instance};`
        : cx.statements`
      const instance = ${instance};
      ${testInstance(cx, subject)};
      return issues ?? instance;`;
    return checkerFunction(cx, subject, name, entries, finish, testPassedFields(cx, subject));
  });
}

/** The checker, after the reading of text if the class asks for that. */
export function entryPointOf(cx: EmitContext, subject: Subject): t.Identifier {
  const { owner } = subject;
  if (!owner.validation!.coerces) return checkerOf(cx, subject);
  return cx.helper(owner, `read${owner.name}`, (name) => {
    const reader = cx.helper(
      owner,
      `textOf${owner.name}`,
      (text) => cx.statements`const ${text} = ${pure(cx, cx.expression`textReader(${describerOf(cx, subject)})`)};`,
    );
    return cx.statements`
      function ${name}(input, depth, tried) {
        const result = ${reader}(input);
        return Array.isArray(result) ? result : ${checkerOf(cx, subject)}(result.value, depth, tried);
      }`;
  });
}

export function objectCheckerOf(
  cx: EmitContext,
  subject: Subject,
  shape: Composite & { kind: "object" },
  field: Field,
): t.Identifier {
  return cx.commonHelper(shape, `check${pascalCase(shape.name)}`, (name) => {
    const { entries } = shape;
    const parts = entries.map((entry) => {
      const value = cx.variableFor(entry);
      return { key: entry.key, value, isThere: entry.optional && cx.expression`${value} !== undefined` };
    });
    const finish = returnObject(cx, cx.expression`built`, parts);
    return checkerFunction(
      cx,
      subject,
      name,
      entries.map((entry) => ({ ...entry, field })),
      finish,
    );
  });
}

/**
 * Only own keys count as given. Asking that of each key is slow, so it asks once whether any could be inherited,
 * and if so starts again with a copy that inherits nothing. Arrays and primitives go that way too, and are refused.
 */
function checkerFunction(
  cx: EmitContext,
  subject: Subject,
  name: t.Identifier,
  entries: (Entry & { field: Field })[],
  finish: t.Statement[],
  afterIssues: t.Statement[] = [],
): t.Statement[] {
  const mayInherit = joined(cx, "||", [
    cx.expression`base !== Object.prototype`,
    ...entries.map(({ key }) => cx.expression`${key} in base`),
  ]);
  const isUnknown =
    entries.length > 0 &&
    joined(
      cx,
      "&&",
      entries.map(({ key }) => cx.expression`key !== ${key}`),
    );
  const refusal = cx.statements`issues = addIssue(issues, [key], "unknownKey", "Is not a known key.");`;
  const unknownKeys =
    subject.owner.validation!.rejectsUnknownKeys &&
    cx.statements`for (const key of Object.keys(input)) { ${isUnknown ? cx.statements`if (${isUnknown}) ${refusal};` : refusal}; }`;
  const checks = entries.map((entry) =>
    checkValue(
      cx,
      subject,
      entry.value,
      { variable: cx.variableFor(entry), path: [entry.key], field: entry.field },
      !entry.requiredInInput,
    ),
  );
  return cx.statements`
    function ${name}(input, depth, tried) {
      if (input === undefined || input === null) return notObject(input);
      ${entries.map((entry) => cx.statements`let ${cx.variableFor(entry)} = input.${entry.key};`)};
      const base = Object.getPrototypeOf(input);
      if (base !== null && ${mayInherit}) return ${name}(ownFields(input), depth, tried);
      let issues;
      ${checks};
      ${unknownKeys};
      if (issues) ${[afterIssues, cx.statements`return issues;`]};
      ${finish};
    }`;
}
