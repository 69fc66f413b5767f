/** The members of the variants that have roles. Their constructors, checkers and JSON Schemas are those of any variant. */
import type * as t from "@babel/types";
import type { RoleKind } from "../../model/generated-members";
import { pascalCase } from "../../syntax/names";
import type { EmitContext } from "../classes/context";
import { copied, type Copying } from "../classes/copier";
import type { Emitters, Subject } from "../classes/emitter";
import { plainObject } from "../classes/plain";
import { INPUTS, plainChanges } from "./inputs";
import { VIEWS } from "./views";

export const ROLES: Emitters<RoleKind> = {
  ...VIEWS,
  ...INPUTS,

  roleToPlain(cx, subject) {
    const changes = plainChanges(cx, subject);
    if (changes) return cx.methods`toPlain() { return ${changes}(this); }`;
    const convert: Copying["convert"] = (_held, value) => cx.expression`plainOf(${value})`;
    return cx.methods`toPlain() { ${plainCopy(cx, subject, "plain", { convert })}; }`;
  },

  "~decoded"(cx, subject) {
    const convert: Copying["convert"] = (_held, value) => cx.expression`decodedOf(${value})`;
    return cx.methods`"~decoded"() { ${plainCopy(cx, subject, "decoded", { convert, decodes: true })}; }`;
  },

  toJSON(cx, { owner }) {
    const body = plainObject(cx, owner, cx.expression`this`, ({ entry }, value) =>
      entry!.hasBigInt ? cx.expression`withDigits(${value})` : value,
    );
    return cx.methods`toJSON() { ${body}; }`;
  },

  listSchema: (cx, { owner }) =>
    owner.hasChecks
      ? cx.methods`static get listSchema() { return checkedListSchema(${cx.t.identifier(owner.name)}); }`
      : cx.methods`static get listSchema() { return listSchemaOf(${cx.t.identifier(owner.name)}); }`,
};

function plainCopy(
  cx: EmitContext,
  { owner }: Subject,
  prefix: string,
  how: Pick<Copying, "convert" | "decodes">,
): t.Statement[] {
  const nameOf: Copying["nameOf"] = ({ name }) => prefix + pascalCase(name);
  return plainObject(cx, owner, cx.expression`this`, ({ entry, label }, value) =>
    copied(cx, entry!.copy!, { ...how, nameOf, from: "own", to: "own", label }, value),
  );
}
