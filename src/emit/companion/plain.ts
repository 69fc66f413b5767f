/** The type of a variant as a plain object. */
import { OBJECT_MEMBERS } from "../../syntax/names";
import { propertyLine } from "./members";
import type { Printers } from "./printer";
import { block, propertyName } from "./text";

export const PLAIN: Printers<"Plain" | "toPlain" | "asRow"> = {
  Plain(types, owner) {
    const fields = [...owner.fields.values()];
    const flat = fields.filter(({ mapping }) => mapping?.kind !== "nested");
    const nested = fields.flatMap((field) =>
      field.mapping?.kind === "nested"
        ? [propertyLine(field.member, field.key, field.optional, types.nestedPlain(owner, field, field.mapping.to))]
        : [],
    );
    const base = nested.length > 0 ? types.pick(owner, flat) : types.member(owner, "Data");
    // `into` is what every instance has.
    const others = new Set([
      ...types.family.classes.flatMap((each) => [...each.fields.values()].map(({ key }) => key)),
      "into",
    ]);
    for (const { key } of fields) others.delete(key);
    const refused = [...others].filter((key) => !OBJECT_MEMBERS.has(key)).map((key) => `${propertyName(key)}?: never;`);
    return [
      "/** What `toPlain` returns. An instance is not assignable to it, nor is an object with another field of the family. */",
      ...block(`type Plain${types.typeParameters} = ${base} &`, [...nested, ...refused], "};"),
    ];
  },

  toPlain: (types, owner) => [
    "/** The fields as a plain object, through nested variants. */",
    `toPlain(): ${types.member(owner, "Plain")};`,
  ],

  // Only generated code can name its key.
  asRow: () => [],
};
