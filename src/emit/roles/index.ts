/** The members of the variants that have roles. Their constructors, checkers and JSON Schemas are those of any variant. */
import type { RoleKind } from "../../model/generated-members";
import type { Emitters } from "../classes/emitter";
import { plainObject } from "../classes/plain";
import { copied, type Copying } from "./copies";
import { INPUTS, plainChanges } from "./inputs";
import { VIEWS } from "./views";

export const ROLES: Emitters<RoleKind> = {
  ...VIEWS,
  ...INPUTS,

  roleToPlain(cx, subject) {
    const { owner } = subject;
    const changes = plainChanges(cx, subject);
    if (changes) return cx.methods`toPlain() { return ${changes}(this); }`;
    const how: Copying = {
      verb: "plain",
      from: "own",
      to: "own",
      convert: (_held, value) => cx.expression`plainOf(${value})`,
    };
    return cx.methods`toPlain() { ${plainObject(cx, owner, cx.expression`this`, (field, value) => copied(cx, field, how, value))}; }`;
  },

  listSchema: (cx, { owner }) =>
    cx.methods`static get listSchema() { return listSchemaOf(${cx.t.identifier(owner.name)}); }`,
};
