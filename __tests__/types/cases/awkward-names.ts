import { boilermates, field, mapIn, onlyIn, reflect, renameIn } from "boilermates.macro";
import { is } from "./assert.js";

// Names that the companion would otherwise use for its own ends.
export type Pick = 1;
export type Omittable = 2;
export type ReturnType = 3;
interface Data {
  mine: true;
}
export const from = (value: number): Data => ({ mine: value > 0 || true });

@reflect
@boilermates("Init", "Field")
export class Variant<Name extends Data, Target = Name> {
  /** Ends with a backslash \ and "quotes". */
  @onlyIn("Init") protected "content-type"!: Name;
  class?: Target;
  @mapIn("Field", from) default = 1;
  @field({ meta: { "*/": 'a"\n\\', __proto__: 1 } }) @renameIn("Field", 'a*/"\n\\\u2028') $1 = 1;
  new(): this {
    return this;
  }
}

const variant = Variant.of<Data>({});
is<Data>()(Init.from(variant, { "content-type": { mine: true } })["content-type"]);
is<Data>()(Field.from(variant).default);
is<number>()(variant.into(Field)['a*/"\n\\\u2028']);
is<Field<Data, Data>>()(variant.intoField().new());
