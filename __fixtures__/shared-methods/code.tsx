import { boilermates, onlyIn, onlyInSelf } from "boilermates.macro";

@boilermates("CounterView", { setters: false })
export class Counter {
  count = 0;
  @onlyInSelf owner = "me";

  /** Counts one more. */
  bump() {
    this.count = this.#next();
    return this;
  }

  get signature(): string {
    return this.owner;
  }

  @onlyIn("CounterView")
  protected label(): string {
    return `${this.count} times`;
  }

  #next(): number {
    return this.count + 1;
  }
}

export const result = CounterView.from(new Counter()).bump().label();
