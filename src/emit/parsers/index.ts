/** The statics of a validated class. */
import type * as t from "@babel/types";
import { hasAgainst, type ParserKind, type RoleKind } from "../../model/generated-members";
import { isView } from "../../model/roles";
import { lazily } from "../../rules/given-values";
import type { EmitContext } from "../classes/context";
import type { Emitters, Subject } from "../classes/emitter";
import { classOf } from "../classes/nodes";
import type { Helpers } from "../classes/runtime";
import { ROLES } from "../roles";
import { viewSchemaOf } from "../roles/views";
import { entryPointOf } from "./checker";
import { describerOf } from "./json-schema";

export { emitUnion } from "./one-of";

export const PARSER_RUNTIME = require("../../runtime/parsers.json") as Helpers;

// None of these uses `this`, so each can be passed as a callback.
export const PARSERS: Emitters<ParserKind | RoleKind> = {
  ...ROLES,

  parse: (cx, subject) => cx.methods`
    static parse(input) { return dataOrThrow(${entryPointOf(cx, subject)}(input, 0), ${subject.owner.name}); }`,

  safeParse: (cx, subject) => cx.methods`
    static safeParse(input) { return outcomeOf(${entryPointOf(cx, subject)}(input, 0)); }`,

  schema: (cx, subject) =>
    subject.owner.hasChecks
      ? cx.methods`static get schema() { throw checksNotRun(${subject.owner.name}); }`
      : cx.methods`static get schema() { return ${schemaOf(cx, subject)}; }`,

  checkedFor: (cx, subject) => cx.methods`
    static for(context) { return ${schemaOf(cx, subject)}["~standard"].for(context); }`,

  withoutChecks: (cx, subject) => cx.methods`
    static get withoutChecks() {
      return parsersBy(${schemaOf(cx, subject)}["~standard"], { checks: "skip", ${hasAgainst(subject.owner) && cx.properties`hasAgainst: true`} });
    }`,

  against(cx, subject) {
    const { owner } = subject;
    if (owner.hasChecks) return cx.methods`static against() { throw checksNotRun(${owner.name}); }`;
    if (!owner.defers) return cx.methods`static against() { return ${classOf(cx, owner)}; }`;
    return cx.methods`
      static against(current) {
        return parsersAgainst(${schemaOf(cx, subject)}["~standard"], { checks: "none" }, current);
      }`;
  },

  "~standard": (cx, subject) => cx.methods`
    static get "~standard"() { return ${schemaOf(cx, subject)}["~standard"]; }`,

  jsonSchema: (cx, subject) => cx.methods`
    static jsonSchema(options) { return jsonSchemaOf(${schemaOf(cx, subject)}, options); }`,

  parameters: (cx, subject) => cx.methods`
    static parameters(place, options) { return parametersOf(${schemaOf(cx, subject)}, place, options); }`,
};

/** A constant would refer back to the class, and SWC's minifier drops no unused cycle that has one. */
function schemaOf(cx: EmitContext, subject: Subject): t.Expression {
  const { owner } = subject;
  if (isView(owner)) return viewSchemaOf(cx, subject);
  return lazily(cx, owner, `schemaOf${owner.name}`, () => {
    const parts = [owner.name, entryPointOf(cx, subject), describerOf(cx, subject)];
    return owner.hasChecks
      ? cx.expression`checkedSchema(${parts}, ${hasAgainst(owner) && cx.expression`true`})`
      : cx.expression`standardSchema(${parts})`;
  });
}
