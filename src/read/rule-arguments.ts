/** The ways to read the value of one key of a rule. Each key's definition picks one. */
import type * as t from "@babel/types";
import { Findings } from "../errors/findings";
import type { ClassReference } from "../model/declaration";
import type { Rule } from "../model/rules";
import type { Argument, Details } from "../rules/definition";
import { annotatedType, isInlineFunction, literalValue, namePath, unwrap } from "../syntax/ast";
import { codecAt } from "./codecs";
import { throughConstant } from "./constants";
import type { ReadContext } from "./context";
import { readBoolean, readChoice } from "./literals";
import type { MarkerUse } from "./marker";
import { throughThunk } from "./markers/nesting";
import { functionBehind, returnsNoObject, returnsPromise, signatureOf } from "./rule-functions";
import { readFunction } from "./user-functions";

export function argumentOf(use: MarkerUse, key: string, value: t.Expression, context: ReadContext): Argument {
  const constant = throughConstant(value, context);
  const refuse = (wanted: string, example: string): undefined =>
    void context.findings.mistake(value, `${key} takes ${wanted}.`, `Write it as in: @rule({ ${key}: ${example} })`);
  // A call such as `isMultipleOf(5)` makes a function too.
  const isMade = unwrap(value).type === "CallExpression" || (!value.loc && !namePath(value));
  const readsOf = (): Details => ({ reads: isMade ? undefined : readFunction(use, value, context)?.reads });
  return {
    literal: literalValue(constant),
    refuse,
    asChoice(choices) {
      const choice = readChoice(constant, key, choices, context);
      return choice === undefined ? undefined : { choice };
    },
    asFlag: () => (readBoolean(constant, key, context) ? {} : undefined),
    asFunction(example) {
      const code = functionBehind(value, context);
      if (code && returnsPromise(code, context)) {
        const outcome = key === "transform" ? "become the value" : "count as a pass";
        const fix =
          key === "transform"
            ? `Write it as in: @rule({ ${key}: ${example} }). Wait for what you need after parse.`
            : `Write check in the place of ${key}, and parse with .for(context).`;
        return void context.findings.mistake(value, `${key} cannot wait, so its promise would ${outcome}.`, fix);
      }
      // A constant that is not in place may be given another function.
      return { ...readsOf(), cannotWait: isInlineFunction(unwrap(value)) && returnsNoObject(code!) };
    },
    asCheck: () => ({ ...readsOf(), signature: signatureOf(value, context) }),
    asSchemas: () => readSchemaNames(value),
    asCodec: () => ({ codec: codecAt({ node: value, scope: context.scopes.followed }) }),
  };
}

export function readClassTest(use: MarkerUse, value: t.Node, context: ReadContext): Pick<Rule, "namedReads" | "takes"> {
  const code = functionBehind(value, context);
  if (!code) return {};
  const [parameter] = code.params;
  const type = parameter && "typeAnnotation" in parameter ? annotatedType(parameter.typeAnnotation) : undefined;
  return {
    // What is wrong in an inline function has been reported, and is allowed in a named one.
    namedReads: readFunction(use, code, { ...context, findings: new Findings() })?.reads,
    takes: type?.type === "TSTypeReference" && type.typeName.type === "Identifier" ? type.typeName.name : undefined,
  };
}

function readSchemaNames(value: t.Expression): Details {
  const referenceTo = (written: t.Node): ClassReference | undefined => {
    const node = throughThunk(written);
    const path = namePath(node);
    return path && { path, node };
  };
  const given = unwrap(throughThunk(value));
  const members = given.type === "ArrayExpression" ? given.elements : [value];
  return { named: referenceTo(value), allNamed: members.flatMap((each) => (each && referenceTo(each)) ?? []) };
}
