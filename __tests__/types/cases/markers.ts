import { attrFor, boilermates, notIn, onlyInSelf, partial } from "boilermates.macro";

declare function check(): (...target: unknown[]) => void;

@boilermates("A", "B", { setters: false, selfOnly: ["typeorm"] })
@partial(["A", "B"], check())
@attrFor("A", check(), check())
export class Marked {
  @attrFor(["A", "B"], check()) field = 1;
  @notIn("A") method(): void {}
  @onlyInSelf get accessor(): number {
    return 1;
  }
  private constructor() {}
}
