/** The statics of a validated class. */
import type * as t from "@babel/types";
import type { ParserKind, RoleKind } from "../../model/generated-members";
import { isView } from "../../model/roles";
import type { EmitContext } from "../classes/context";
import type { Emitters, Subject } from "../classes/emitter";
import { pure } from "../classes/nodes";
import type { Helpers } from "../classes/runtime";
import { ROLES } from "../roles";
import { viewSchemaOf } from "../roles/views";
import { entryPointOf } from "./checker";
import { describerOf } from "./json-schema";

export const PARSER_RUNTIME = require("../../runtime/parsers.json") as Helpers;

// None of these uses `this`, so each can be passed as a callback.
export const PARSERS: Emitters<ParserKind | RoleKind> = {
  ...ROLES,

  parse: (cx, subject) => cx.methods`
    static parse(input) { return dataOrThrow(${entryPointOf(cx, subject)}(input, 0), ${subject.owner.name}); }`,

  safeParse: (cx, subject) => cx.methods`
    static safeParse(input) { return outcomeOf(${entryPointOf(cx, subject)}(input, 0)); }`,

  schema: (cx, subject) => cx.methods`
    static get schema() { return ${schemaOf(cx, subject)}; }`,

  "~standard": (cx, subject) => cx.methods`
    static get "~standard"() { return ${schemaOf(cx, subject)}["~standard"]; }`,

  jsonSchema: (cx, subject) => cx.methods`
    static jsonSchema(options) { return jsonSchemaOf(${schemaOf(cx, subject)}, options); }`,
};

function schemaOf(cx: EmitContext, subject: Subject): t.Identifier {
  const { owner } = subject;
  if (isView(owner)) return viewSchemaOf(cx, subject);
  return cx.helper(owner, `schemaOf${owner.name}`, (name) => {
    const schema = cx.expression`standardSchema(${owner.name}, ${entryPointOf(cx, subject)}, ${describerOf(cx, subject)})`;
    return cx.statements`const ${name} = ${pure(cx, schema)};`;
  });
}
