import { boilermates, nestedIn, partial } from "boilermates.macro";

@boilermates("SizePatch", { setters: false })
@partial("SizePatch")
export class Size {
  w = 1;
  h = 1;
}

@boilermates("LampPatch", { setters: false })
@partial("LampPatch")
export class Lamp {
  readonly id = 1;
  watts = 40;
  @nestedIn("LampPatch", SizePatch, Size) size: Size = new Size();
}

export const result = LampPatch.of({ size: { w: 2 } }).applyTo(Lamp.of({ watts: 60 }));
