/** The function that checks a class or an object type, and builds the result. */
import type * as t from "@babel/types";
import { isCheck } from "../../model/checks";
import type { Field } from "../../model/family";
import type { Composite, Entry, Keyed } from "../../model/parser";
import { pascalCase } from "../../syntax/names";
import { isKeyOf, joined, returnObject } from "../classes/branches";
import { construct } from "../classes/construction";
import type { EmitContext } from "../classes/context";
import type { Subject } from "../classes/emitter";
import { pure } from "../classes/nodes";
import { testInstance, testPassedFields } from "./class-tests";
import { takesUndefined } from "./collections";
import { valueOrDefault } from "./defaults";
import { describerOf } from "./json-schema";
import { pendingIn } from "./pending";
import { checkValue } from "./values";

/** It returns an instance or issues. */
export function checkerOf(cx: EmitContext, subject: Subject): t.Identifier {
  const { family, owner } = subject;
  const { entries, rules, mergedRules, others } = owner.parser!;
  return cx.helper(owner, `check${owner.name}`, (name) => {
    const instance = construct(
      cx,
      family,
      owner,
      entries.map(({ field }) => valueOrDefault(cx, field)),
    );
    const finish =
      rules.length === 0 && !others && !owner.readsRow
        ? cx.statements`return ${instance};`
        : cx.statements`
      const instance = ${instance};
      ${others && cx.statements`for (const [key, item] of others) setOwn(instance, key, item);`};
      ${testInstance(cx, subject)};
      return issues ?? instance;`;
    const start = cx.statements`
      ${owner.hasChecks && cx.statements`if (!pending) throw checksNotRun(${owner.name});`};
      ${owner.readsRow && cx.statements`const row = storedRowAt(pending, depth);`};
      ${[...rules, ...mergedRules].some(isCheck) && cx.statements`const start = pending.length;`};`;
    const afterIssues = testPassedFields(cx, subject);
    return checkerFunction(cx, subject, name, entries, { start, finish, afterIssues, hasRow: owner.readsRow }, others);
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
      (text) =>
        cx.statements`const ${text} = ${pure(cx, cx.expression`textReader(${describerOf(cx, subject)}, ${owner.validation!.rejectsMissing && cx.expression`true`})`)};`,
    );
    return cx.statements`
      function ${name}(input, depth, tried, ${pendingIn(cx, subject)}) {
        const result = ${reader}(input);
        return Array.isArray(result) ? result : ${checkerOf(cx, subject)}(result.value, depth, tried, ${pendingIn(cx, subject)});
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
    const more = shape.signatures && cx.statements`for (const [key, item] of others) setOwn(built, key, item);`;
    const finish = returnObject(cx, cx.expression`built`, parts, more);
    return checkerFunction(
      cx,
      subject,
      name,
      entries.map((entry) => ({ ...entry, field })),
      { finish },
      shape.signatures && { signatures: shape.signatures, field },
    );
  });
}

/** Each key that no entry has is checked by the first index signature that it fits, or else is unknown. */
function checkOtherKeys(cx: EmitContext, subject: Subject, entries: Entry[], indexed?: Indexed): t.Statement[] {
  const key = cx.expression`key`;
  const refusal = subject.owner.validation!.rejectsUnknownKeys
    ? cx.statements`issues = addIssue(issues, [key], "unknownKey", "Is not a known key.");`
    : [];
  const check = (indexed?.signatures ?? []).reduceRight((otherwise, keyed) => {
    const { element } = keyed;
    const place = { variable: cx.expression`item`, path: [key], field: indexed!.field };
    return cx.statements`
      if (${isKeyOf(cx, keyed)}) {
        let item = input[key];
        ${checkValue(cx, subject, element, place, takesUndefined(element))};
        others.push([key, item]);
      } else ${otherwise};`;
  }, refusal);
  if (check.length === 0) return [];
  const known = [...entries.map((entry) => entry.key), ...(indexed?.members ?? [])];
  const isUnknown =
    known.length > 0 &&
    joined(
      cx,
      "&&",
      known.map((each) => cx.expression`key !== ${each}`),
    );
  return cx.statements`
    ${indexed && cx.statements`const others = [];`};
    for (const key of Object.keys(input)) { ${isUnknown ? cx.statements`if (${isUnknown}) ${check};` : check}; }`;
}

interface Indexed {
  signatures: Keyed[];
  field: Field;
  members?: string[];
}

/** What a checker does around its entries. */
interface Frame {
  start?: t.Statement[];
  finish: t.Statement[];
  afterIssues?: t.Statement[];
  hasRow?: boolean;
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
  { start, finish, afterIssues, hasRow }: Frame,
  indexed?: Indexed,
): t.Statement[] {
  const pending = pendingIn(cx, subject);
  const mayInherit = joined(cx, "||", [
    cx.expression`base !== Object.prototype`,
    ...entries.map(({ key }) => cx.expression`${key} in base`),
  ]);
  const checks = entries.map((entry) => {
    const { key, value, field, exempt } = entry;
    const variable = cx.variableFor(entry);
    const check = checkValue(cx, subject, value, { variable, path: [key], field, hasRow }, !entry.requiredInInput);
    return exempt === undefined ? check : cx.statements`if (${variable} !== ${cx.t.valueToNode(exempt)}) ${check};`;
  });
  return cx.statements`
    function ${name}(input, depth, tried, ${pending}) {
      ${start};
      if (input === undefined || input === null) return notObject(input);
      ${entries.map((entry) => cx.statements`let ${cx.variableFor(entry)} = input.${entry.key};`)};
      const base = Object.getPrototypeOf(input);
      if (base !== null && ${mayInherit}) {
        return isRecord(input) ? ${name}(ownFields(input), depth, tried, ${pending}) : notObject(input);
      }
      let issues;
      ${checks};
      ${checkOtherKeys(cx, subject, entries, indexed)};
      if (issues) ${[afterIssues, cx.statements`return issues;`]};
      ${finish};
    }`;
}
