import { annotate, boilermates, notIn, onlyIn, onlyInSelf } from "boilermates.macro";
import { is } from "./assert.js";

class Unexported {
  private secret = 1;
  read(): number {
    return this.secret;
  }
}

@boilermates("Twin", "Lesser")
export class Shape {
  readonly id = 1;
  inferred = new Unexported();
  @notIn("Lesser") amount = 0;
  @onlyInSelf parent?: Shape;

  plain() {
    return this;
  }
  annotated(step: number): this {
    return this.setAmount(step);
  }
  named(): Shape {
    return this;
  }
  maybe(keep: boolean) {
    return keep ? this : null;
  }
  async later() {
    return this;
  }
  async laterAnnotated(): Promise<this> {
    return this;
  }
  generic<Key extends "a" | "b">(_key: Key, _same: Key[], _count = 1): this {
    return this;
  }
  inferredParameter<Key>(_key: Key, _options = { twice: true }) {
    return this;
  }
  isFirst(): this is this & { id: 1; first: true } {
    return this.id === 1;
  }
  overloaded(): number;
  overloaded(value: number): this;
  overloaded(value?: number): number | this {
    return value === undefined ? 0 : this;
  }
  arrow = () => this;
  get me() {
    return this;
  }
  get size(): number {
    return this.id;
  }
  @onlyIn("Twin") protected onlyTwin(): string {
    return "";
  }
  protected helper(): void {}
  toTwin() {
    return Twin.from(this);
  }
}

const twin = new Shape().toTwin();
is<Twin>()(twin);
is<Unexported>()(twin.inferred);
is<Twin>()(twin.plain());
is<Twin>()(twin.annotated(1));
is<Twin>()(twin.named());
is<Twin | null>()(twin.maybe(true));
is<Promise<Twin>>()(twin.later());
is<Promise<Twin>>()(twin.laterAnnotated());
is<Twin>()(twin.generic("a", ["a"], 2));
is<number>()(twin.overloaded());
is<Twin>()(twin.overloaded(1));
is<Twin>()(twin.arrow());
is<Twin>()(twin.me);
is<string>()(twin.onlyTwin());
is<Twin>()(twin.inferredParameter(1, { twice: false }));
if (twin.isFirst()) {
  is<true>()(twin.first);
  // @ts-expect-error a guard does not turn a variant into self
  twin.parent;
}
// @ts-expect-error the method stays generic
twin.generic<"a">("a", ["b"]);
// @ts-expect-error a getter is readonly
twin.size = 1;
// @ts-expect-error readonly has no setter
twin.setId(1);
// @ts-expect-error protected on self, so not public here
twin.helper();
// @ts-expect-error it needs amount
new Lesser().annotated(1);
// @ts-expect-error self lacks it
new Shape().onlyTwin();

// The same fields, and still no assignment.
@boilermates("Left", "Right")
export class Middle {}
// @ts-expect-error not assignable
export const left: Left = new Right();
// @ts-expect-error not assignable
export const right: Right = new Middle();

@boilermates("Concrete")
export abstract class Abstract {
  n = 1;
}
declare const abstract: Abstract;
is<Concrete>()(Concrete.from(abstract));
// @ts-expect-error not assignable
export const concrete: Concrete = abstract;
// @ts-expect-error nothing builds it
Abstract.from(new Concrete());
// @ts-expect-error nothing builds it
new Concrete().intoAbstract();

class Listed {
  a = 1;
  protected b = "";
}
annotate(Listed, [boilermates("ListedCopy")], { a: notIn("ListedCopy"), b: [onlyIn("ListedCopy")] });
export { Listed };
is<string>()(new Listed().intoListedCopyDefaults().b);
is<Listed>()(Listed.from(new ListedCopy()));
