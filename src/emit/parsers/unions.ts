/** The alternatives that take the same sort of value: they are chosen by a tag, or else each is tried. */
import type * as t from "@babel/types";
import { listOf } from "../../errors/wording";
import { type Alternative, anyOf, type Branch, goesDeep, type Tag, type Value } from "../../model/parser";
import type { Dispensable } from "../../runtime/parsers/unions";
import { pascalCase } from "../../syntax/names";
import { type Case, switchOn } from "../classes/branches";
import type { EmitContext } from "../classes/context";
import type { Subject } from "../classes/emitter";
import { boxedCheck, delegate } from "./calls";
import type { Place } from "./constraints";
import { pendingIn } from "./pending";
import { allowedAmong, literalNouns } from "./sorts";
import { checkAlternative, checkValue } from "./values";

/** In a form, an empty box is no value, so a union may choose a member that does without it. */
export const dispensableIn = ({ owner }: Subject): Dispensable => (owner.validation!.coerces ? "empty" : undefined);

/** `union` is what the alternatives are part of. Each has one function, however often its code is needed. */
export function tryEach(
  cx: EmitContext,
  subject: Subject,
  union: Value | Tag | Branch,
  alternatives: Alternative[],
  place: Place,
): t.Statement[] {
  const name = pascalCase(place.field.member.key);
  const checks = alternatives.map((each) =>
    boxedCheck(cx, subject, each, `try${name}`, place.field, (inner) => checkValue(cx, subject, anyOf([each]), inner)),
  );
  const deep = alternatives.some(({ shape }) => goesDeep(shape));
  const check = cx.commonHelper(union, `checkAnyOf${name}`, (id) => {
    const pending = pendingIn(cx, subject);
    const among = pending ? cx.expression`keepingPending([${checks}], pending)` : cx.expression`[${checks}]`;
    const choose = cx.expression`bestFit(${among}, value, depth, tried, ${dispensableIn(subject)})`;
    const chosen = deep ? cx.expression`once(${id}, value, tried, (tried) => ${choose})` : choose;
    return cx.statements`
      function ${id}(value, depth, tried, ${pending}) {
        return ${pending ? cx.expression`chosenWithPending(${chosen}, pending)` : chosen};
      }`;
  });
  return delegate(cx, subject, place, { check, boxed: true, deep });
}

export function checkTagged(cx: EmitContext, subject: Subject, tag: Tag, place: Place): t.Statement[] {
  const { key, members, branches, isRequired } = tag;
  const given = cx.named("local", `tag${place.path.length || ""}`);
  const allowed = branches.flatMap(({ values }) => values);
  const message = `Must be ${listOf(literalNouns(allowed), "or")}.`;
  const refusal = cx.statements`issues = wrongType(issues, [${place.path}, ${key}], ${given}, ${message}, { allowed: ${allowedAmong(cx, allowed)} });`;
  const untagged = isRequired
    ? refusal
    : cx.statements`
    if (${given} === undefined) ${tryEach(cx, subject, tag, members, place)};
    else ${refusal};`;
  const checkBranch = (branch: Branch): t.Statement[] => {
    if (branch.tag) return checkTagged(cx, subject, branch.tag, place);
    return branch.members.length === 1
      ? checkAlternative(cx, subject, branch.members[0]!, place)
      : tryEach(cx, subject, branch, branch.members, place);
  };
  const cases = branches.map((branch): Case => [branch.values, checkBranch(branch)]);
  return cx.statements`{
    const ${given} = ownValue(${place.variable}, ${key});
    ${switchOn(cx, given, cases, untagged)};
  }`;
}
