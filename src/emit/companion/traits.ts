/** The setters, and the types that describe classes by their fields. */
import { propertyLine } from "./members";
import type { Printers } from "./printer";
import { block, docComment, propertyName } from "./text";

export const TRAITS: Printers<"setter" | "Data" | "Variant" | "Has" | "HasNo"> = {
  setter: (types, owner, { name, field }) => [`${propertyName(name)}(value: ${types.field(owner, field)}): this;`],

  Data: (types, owner) => [
    "/** The fields alone, as a plain object. */",
    `type Data${types.typeParameters} = ${types.pick(owner, [...owner.fields.values()])};`,
  ],

  Variant: (types) => [`type Variant${types.typeParameters} = ${types.anyOf(types.family.classes)};`],

  Has(types, self, { name, trait: { member, setter } }) {
    const type = types.declared(member);
    // `Pick` is slow to check, so it is kept for the fields whose modifiers a plain line might get wrong.
    const isPlain = member.origin === "body" && member.kind === "field" && !member.optional;
    const isPicked = member.visibility === "public" && !isPlain;
    const lines = isPicked ? [] : [...docComment(member.doc), propertyLine(member, member.key, member.optional, type)];
    if (setter) lines.push(`${propertyName(setter)}(value: ${type}): this;`);
    return block(
      `interface ${name}${types.typeParameters}${isPicked ? ` extends ${types.pick(self, [member])}` : ""}`,
      lines,
    );
  },

  HasNo: (types, _self, { name, trait }) => [`type ${name}${types.typeParameters} = ${types.anyOf(trait.lacking)};`],
};
