/** The members of the variants that have roles. Their constructors, checkers and JSON Schemas are those of any variant. */
import type { RoleKind } from "../../model/generated-members";
import { pascalCase } from "../../syntax/names";
import { copied, type Copying } from "../classes/copier";
import type { Emitters } from "../classes/emitter";
import { plainObject } from "../classes/plain";
import { INPUTS, plainChanges } from "./inputs";
import { VIEWS } from "./views";

export const ROLES: Emitters<RoleKind> = {
  ...VIEWS,
  ...INPUTS,

  roleToPlain(cx, subject) {
    const { owner } = subject;
    const changes = plainChanges(cx, subject);
    if (changes) return cx.methods`toPlain() { return ${changes}(this); }`;
    const how = (label: string): Copying => ({
      nameOf: ({ name }) => `plain${pascalCase(name)}`,
      from: "own",
      to: "own",
      label,
      convert: (_held, value) => cx.expression`plainOf(${value})`,
    });
    const body = plainObject(cx, owner, cx.expression`this`, ({ entry, label }, value) =>
      copied(cx, entry!.copy!, how(label), value),
    );
    return cx.methods`toPlain() { ${body}; }`;
  },

  listSchema: (cx, { owner }) =>
    cx.methods`static get listSchema() { return listSchemaOf(${cx.t.identifier(owner.name)}); }`,
};
