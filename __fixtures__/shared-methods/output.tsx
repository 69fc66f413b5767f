const FILL = {};
export class Counter {
  constructor(token, count, owner) {
    const filling = token === FILL;
    this.count = filling && count !== undefined ? count : 0;
    this.owner = filling && owner !== undefined ? owner : "me";
  }
  /** Counts one more. */
  bump() {
    this.count = this.#next();
    return this;
  }
  get signature(): string {
    return this.owner;
  }
  #next(): number {
    return this.count + 1;
  }
  static of(init = {}) {
    init = fieldsOf(init, "Counter");
    return new Counter(FILL, init.count, init.owner);
  }
  static from(source, rest) {
    if (source instanceof CounterView) return source.intoCounter(rest?.owner);
    if (source instanceof Counter) return copyCounter(source);
    throw outsider(source, "Counter.from", "CounterView or Counter");
  }
  intoCounterView() {
    return new CounterView(FILL, this.count);
  }
  intoCounterViewDefaults() {
    return this.intoCounterView();
  }
  into(target, rest) {
    return target.from(this, rest);
  }
}
export class CounterView {
  constructor(token, count) {
    const filling = token === FILL;
    this.count = filling && count !== undefined ? count : 0;
  }
  /** Counts one more. */
  bump() {
    this.count = this.#next();
    return this;
  }
  label(): string {
    return `${this.count} times`;
  }
  #next(): number {
    return this.count + 1;
  }
  static of(init = {}) {
    init = fieldsOf(init, "CounterView");
    return new CounterView(FILL, init.count);
  }
  static from(source, rest) {
    if (source instanceof Counter) return source.intoCounterView();
    if (source instanceof CounterView) return copyCounterView(source);
    throw outsider(source, "CounterView.from", "Counter or CounterView");
  }
  intoCounter(owner) {
    return new Counter(FILL, this.count, owner);
  }
  intoCounterDefaults() {
    return this.intoCounter();
  }
  into(target, rest) {
    return target.from(this, rest);
  }
  toPlain() {
    return {
      count: this.count
    };
  }
}
function copyCounterView(source) {
  return new CounterView(FILL, source.count);
}
function copyCounter(source) {
  return new Counter(FILL, source.count, source.owner);
}
function fieldsOf(init, className) {
  if (init === undefined || init === null) throw new TypeError(`${className}.of takes an object, not ${init}.`);
  return (typeof init === "object" ? Array.isArray(init) : typeof init !== "function") ? {} : init;
}
function outsider(value, method, family) {
  const given = value === null || value === undefined ? value : value.constructor?.name ?? "Object";
  const advice = given === "Object" ? " For plain rows, mark the class { structural: true }." : family.split(/,? /).includes(given) ? " It is from another copy of the class, as after a hot reload." : "";
  return new TypeError(`${method} takes an instance of ${family}, not ${given}.${advice}`);
}
export const result = CounterView.from(new Counter()).bump().label();
