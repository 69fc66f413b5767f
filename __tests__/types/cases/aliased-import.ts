import { boilermates, nestedIn } from "boilermates.macro";
import { is } from "./assert.js";
import { type Item, ItemView as Shown } from "./nested-types.js";

// The type argument reaches the variant through `intoItemView`, whatever this file calls that class.
@boilermates("TrayView")
export class Tray {
  @nestedIn("TrayView", Shown) item!: Item<number>;
}

is<Shown<number>>()(TrayView.from(new Tray()).item);
