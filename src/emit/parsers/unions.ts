/** The alternatives that take the same sort of value: they are chosen by a tag, or else each is tried. */
import type * as t from "@babel/types";
import { listOf } from "../../errors/wording";
import { pascalCase } from "../../model/names";
import { type Alternative, goesDeep, type Tag, type Value } from "../../model/parser";
import type { EmitContext } from "../classes/context";
import type { Subject } from "../classes/emitter";
import { boxedCheck, delegate } from "./calls";
import type { Place } from "./constraints";
import { isOneOf, literalNouns } from "./sorts";
import { checkAlternative, checkValue } from "./values";

const anyOf = (alternatives: Alternative[]): Value => ({ nullable: false, undefinable: false, alternatives });

export function tryEach(cx: EmitContext, subject: Subject, alternatives: Alternative[], place: Place): t.Statement[] {
  const name = pascalCase(place.field.member.key);
  const checks = alternatives.map((each) =>
    boxedCheck(cx, each, `try${name}`, place.field, (inner) => checkValue(cx, subject, anyOf([each]), inner)),
  );
  const deep = alternatives.some(({ shape }) => goesDeep(shape));
  const check = cx.helper(alternatives[0], `checkAnyOf${name}`, (id) => {
    const choose = cx.expression`bestFit([${checks}], value, depth, tried)`;
    return cx.statements`
      function ${id}(value, depth, tried) {
        return ${deep ? cx.expression`once(${id}, value, tried, (tried) => ${choose})` : choose};
      }`;
  });
  return delegate(cx, place, { check, boxed: true, deep });
}

export function checkTagged(
  cx: EmitContext,
  subject: Subject,
  { key, values, isRequired }: Tag,
  place: Place,
): t.Statement[] {
  const tag = cx.named("local", `tag${place.path.length || ""}`);
  const message = `Must be ${listOf(literalNouns([...values.values()].flat()), "or")}.`;
  const refusal = cx.statements`issues = wrongType(issues, [${place.path}, ${key}], ${tag}, ${message});`;
  const untagged = isRequired
    ? refusal
    : cx.statements`
    if (${tag} === undefined) ${tryEach(cx, subject, [...values.keys()], place)};
    else ${refusal};`;
  const branches = [...values].reduceRight(
    (otherwise, [alternative, literals]) =>
      cx.statements`if (${isOneOf(cx, tag, literals)}) ${checkAlternative(cx, subject, alternative, place)}; else ${otherwise};`,
    untagged,
  );
  return cx.statements`{
    const ${tag} = ownValue(${place.variable}, ${key});
    ${branches};
  }`;
}
