interface Item {
  sku: string;
}
export class Stored {
  id = 0;
}
const FILL = {};
export class Crate<T extends Item, K extends keyof T = "sku"> extends Stored {
  items: T[] = [];
  constructor(public sortBy: K) {
    super();
  }
  static of(init) {
    init = fieldsOf(init, "Crate");
    return buildCrate(init.id, init.items, init.sortBy);
  }
  static from(source, rest) {
    if (source instanceof CrateKey) return source.intoCrate(rest?.items);
    if (source instanceof Crate) return copyCrate(source);
    throw outsider(source, "Crate.from", "CrateKey or Crate");
  }
  intoCrateKey() {
    return new CrateKey(FILL, this.id, this.sortBy);
  }
  intoCrateKeyDefaults() {
    return this.intoCrateKey();
  }
  into(target, rest) {
    return target.from(this, rest);
  }
}
export class CrateKey<T extends Item, K extends keyof T = "sku"> {
  constructor(token, id, sortBy2) {
    const filling = token === FILL;
    if (filling) {
      if (id !== undefined) this.id = id;
      this.sortBy = sortBy2;
    }
  }
  static of(init) {
    init = fieldsOf(init, "CrateKey");
    return new CrateKey(FILL, init.id, init.sortBy);
  }
  static from(source, rest) {
    if (source instanceof Crate) return source.intoCrateKey();
    if (source instanceof CrateKey) return copyCrateKey(source);
    throw outsider(source, "CrateKey.from", "Crate or CrateKey");
  }
  intoCrate(items) {
    return buildCrate(this.id, items, this.sortBy);
  }
  intoCrateDefaults() {
    return this.intoCrate();
  }
  into(target, rest) {
    return target.from(this, rest);
  }
  toPlain() {
    if (this.id !== undefined) return {
      id: this.id,
      sortBy: this.sortBy
    };
    return {
      sortBy: this.sortBy
    };
  }
}
function copyCrateKey(source) {
  return new CrateKey(FILL, source.id, source.sortBy);
}
function buildCrate(id, items, sortBy2) {
  const instance = new Crate(sortBy2);
  if (id !== undefined) instance.id = id;
  if (items !== undefined) instance.items = items;
  return instance;
}
function copyCrate(source) {
  const copy = buildCrate(source.id, source.items, source.sortBy);
  if (copy.sortBy !== source.sortBy) copy.sortBy = source.sortBy;
  return copy;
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
export const result = Crate.from(CrateKey.of<Item>({
  id: 4,
  sortBy: "sku"
}));
