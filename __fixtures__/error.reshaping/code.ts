import { boilermates, inherited, mapIn, nestedIn, optionalIn, partial, renameIn, requiredIn } from "boilermates.macro";
import type { LineJson } from "./line";

const format = (value: number) => String(value);

@boilermates("Json")
@partial("Task")
@inherited("id")
export class Task {
  @optionalIn("Json") @requiredIn("Json") a?: number;
  @renameIn("Json", "x") @renameIn(["Json"], "y") b = 1;
  @mapIn("Json", (value: number) => String(value)) c = 1;
  @mapIn("Json", format) d = 1;
  @mapIn("Json", format.bind(null)) e = 1;
  @nestedIn("Json", LineJson) f = [];
  @nestedIn("Json", Jsno) g = [];
}
