const FILL = {};
const PARTIAL = Symbol.for("partial variant");
const nesting = {
  depth: 0,
  trail: []
};
export class Size {
  constructor(token, w, h) {
    const filling = token === FILL;
    this.w = filling && w !== undefined ? w : 1;
    this.h = filling && h !== undefined ? h : 1;
  }
  static of(init = {}) {
    init = fieldsOf(init, "Size");
    return new Size(FILL, init.w, init.h);
  }
  static from(source, rest) {
    if (source instanceof SizePatch) return source.intoSize(rest?.w, rest?.h);
    if (source instanceof Size) return copySize(source);
    throw outsider(source, "Size.from", "SizePatch or Size");
  }
  intoSizePatch() {
    return new SizePatch(FILL, this.w, this.h);
  }
  intoSizePatchDefaults() {
    return this.intoSizePatch();
  }
  into(target, rest) {
    return target.from(this, rest);
  }
}
export class SizePatch {
  constructor(token, w, h) {
    const filling = token === FILL;
    if (filling) {
      if (w !== undefined) this.w = w;
      if (h !== undefined) this.h = h;
    }
  }
  static of(init = {}) {
    init = fieldsOf(init, "SizePatch");
    return new SizePatch(FILL, init.w, init.h);
  }
  static from(source, rest) {
    if (source instanceof Size) return source.intoSizePatch();
    if (source instanceof SizePatch) return copySizePatch(source);
    throw outsider(source, "SizePatch.from", "Size or SizePatch");
  }
  intoSize(w, h) {
    return new Size(FILL, this.w !== undefined ? this.w : w, this.h !== undefined ? this.h : h);
  }
  intoSizeDefaults() {
    return this.intoSize();
  }
  into(target, rest) {
    return target.from(this, rest);
  }
  static get [PARTIAL]() {
    return {
      plan: planSizePatch,
      merge: mergeSizePatch
    };
  }
  applyTo(target) {
    if (target instanceof Size) {
      if (this.w !== undefined) target.w = this.w;
      if (this.h !== undefined) target.h = this.h;
      return target;
    }
    commit(planSizePatch(this, target, []));
    return target;
  }
  toPlain() {
    const plain = {};
    if (this.w !== undefined) plain.w = this.w;
    if (this.h !== undefined) plain.h = this.h;
    return plain;
  }
  changes(current) {
    return changesOfSizePatch(this, current);
  }
}
export class Lamp {
  constructor(token, id, watts, size) {
    const filling = token === FILL;
    this.id = filling && id !== undefined ? id : 1;
    this.watts = filling && watts !== undefined ? watts : 40;
    this.size = filling && size !== undefined ? size : new Size();
  }
  static of(init = {}) {
    init = fieldsOf(init, "Lamp");
    return new Lamp(FILL, init.id, init.watts, sizeOfSize(init.size));
  }
  static from(source, rest) {
    if (source instanceof LampPatch) return source.intoLamp(rest?.id, rest?.watts, rest?.size);
    if (source instanceof Lamp) return copyLamp(source);
    throw outsider(source, "Lamp.from", "LampPatch or Lamp");
  }
  intoLampPatch() {
    return new LampPatch(FILL, this.id, this.watts, sizeToLampPatch(this.size));
  }
  intoLampPatchDefaults() {
    return this.intoLampPatch();
  }
  into(target, rest) {
    return target.from(this, rest);
  }
}
export class LampPatch {
  constructor(token, id, watts, size) {
    const filling = token === FILL;
    if (filling) {
      if (id !== undefined) this.id = id;
      if (watts !== undefined) this.watts = watts;
      if (size !== undefined) this.size = size;
    }
  }
  static of(init = {}) {
    init = fieldsOf(init, "LampPatch");
    return new LampPatch(FILL, init.id, init.watts, sizeOfSizePatch(init.size));
  }
  static from(source, rest) {
    if (source instanceof Lamp) return source.intoLampPatch();
    if (source instanceof LampPatch) return copyLampPatch(source);
    throw outsider(source, "LampPatch.from", "Lamp or LampPatch");
  }
  intoLamp(id, watts, size) {
    return new Lamp(FILL, this.id !== undefined ? this.id : id, this.watts !== undefined ? this.watts : watts, this.size !== undefined ? sizeFromLampPatch(this.size) : size);
  }
  intoLampDefaults() {
    return this.intoLamp();
  }
  into(target, rest) {
    return target.from(this, rest);
  }
  static get [PARTIAL]() {
    return {
      plan: planLampPatch,
      merge: mergeLampPatch
    };
  }
  applyTo(target) {
    commit(planLampPatch(this, target, []));
    return target;
  }
  toPlain() {
    const plain = {};
    if (this.id !== undefined) plain.id = this.id;
    if (this.watts !== undefined) plain.watts = this.watts;
    if (this.size !== undefined) plain.size = sizeToPlain(this.size);
    return plain;
  }
  changes(current) {
    return changesOfLampPatch(this, current);
  }
}
function copySizePatch(source) {
  return new SizePatch(FILL, source.w, source.h);
}
function planSizePatch(patch, target, writes) {
  if (target instanceof Size) {
    if (patch.w !== undefined) writes.push([target, "w", patch.w]);
    if (patch.h !== undefined) writes.push([target, "h", patch.h]);
    return writes;
  }
  if (target instanceof SizePatch) {
    if (patch.w !== undefined) writes.push([target, "w", patch.w]);
    if (patch.h !== undefined) writes.push([target, "h", patch.h]);
    return writes;
  }
  throw outsider(target, "SizePatch.applyTo", "Size or SizePatch");
}
function changesOfSizePatch(patch, current) {
  const changes = {};
  if (patch.w !== undefined) changes.w = patch.w;
  if (patch.h !== undefined) changes.h = patch.h;
  return changes;
}
function mergeSizePatch(patch, current) {
  return Object.assign(Size.from(current), changesOfSizePatch(patch, current));
}
function copySize(source) {
  return new Size(FILL, source.w, source.h);
}
function sizeOfSizePatch(value) {
  if (typeof value !== "object" || value === null) return value;
  enterNested(value, sizeOfSizePatch, "Lamp.size");
  try {
    if (Array.isArray(value)) {
      const items = new Array(value.length);
      for (let index = 0; index < items.length; index++) {
        const item = value[index];
        items[index] = typeof item !== "object" || item === null || Array.isArray(item) ? sizeOfSizePatch(item) : SizePatch.of(item);
      }
      return items;
    }
    return SizePatch.of(value);
  } finally {
    nesting.depth--;
  }
}
function copyLampPatch(source) {
  return new LampPatch(FILL, source.id, source.watts, source.size);
}
function sizeFromLampPatch(value) {
  if (value === undefined || value === null) return value;
  enterNested(value, sizeFromLampPatch, "Lamp.size");
  try {
    if (Array.isArray(value)) {
      const items = new Array(value.length);
      for (let index = 0; index < items.length; index++) {
        const item = value[index];
        items[index] = item === undefined || item === null || Array.isArray(item) ? sizeFromLampPatch(item) : Size.from(item);
      }
      return items;
    }
    return Size.from(value);
  } finally {
    nesting.depth--;
  }
}
function planLampPatch(patch, target, writes) {
  if (target instanceof Lamp) {
    if (patch.watts !== undefined) writes.push([target, "watts", patch.watts]);
    if (patch.size !== undefined && !planNested(SizePatch, patch.size, target.size, writes, "Lamp.size", "size")) writes.push([target, "size", sizeFromLampPatch(patch.size)]);
    return writes;
  }
  if (target instanceof LampPatch) {
    if (patch.watts !== undefined) writes.push([target, "watts", patch.watts]);
    if (patch.size !== undefined && !planNested(SizePatch, patch.size, target.size, writes, "Lamp.size", "size")) writes.push([target, "size", patch.size]);
    return writes;
  }
  throw outsider(target, "LampPatch.applyTo", "Lamp or LampPatch");
}
function changesOfLampPatch(patch, current) {
  const changes = {};
  if (patch.watts !== undefined) changes.watts = patch.watts;
  if (patch.size !== undefined) changes.size = mergeNested(SizePatch, patch.size, current, "size", "Lamp.size", "size") ?? sizeFromLampPatch(patch.size);
  return changes;
}
function mergeLampPatch(patch, current) {
  return Object.assign(Lamp.from(current), changesOfLampPatch(patch, current));
}
function sizeToPlain(value) {
  if (typeof value !== "object" || value === null) return value;
  enterNested(value, sizeToPlain, "Lamp.size");
  try {
    if (Array.isArray(value)) {
      const items = new Array(value.length);
      for (let index = 0; index < items.length; index++) {
        const item = value[index];
        items[index] = typeof item !== "object" || item === null || Array.isArray(item) ? sizeToPlain(item) : plainOf(item);
      }
      return items;
    }
    return plainOf(value);
  } finally {
    nesting.depth--;
  }
}
function sizeOfSize(value) {
  if (typeof value !== "object" || value === null || value instanceof Size) return value;
  enterNested(value, sizeOfSize, "Lamp.size");
  try {
    if (Array.isArray(value)) {
      const items = new Array(value.length);
      for (let index = 0; index < items.length; index++) {
        const item = value[index];
        items[index] = typeof item !== "object" || item === null || item instanceof Size || Array.isArray(item) ? sizeOfSize(item) : Size.of(item);
      }
      return items;
    }
    return Size.of(value);
  } finally {
    nesting.depth--;
  }
}
function copyLamp(source) {
  return new Lamp(FILL, source.id, source.watts, source.size);
}
function sizeToLampPatch(value) {
  if (value === undefined || value === null) return value;
  enterNested(value, sizeToLampPatch, "Lamp.size");
  try {
    if (Array.isArray(value)) {
      const items = new Array(value.length);
      for (let index = 0; index < items.length; index++) {
        const item = value[index];
        items[index] = item === undefined || item === null || Array.isArray(item) ? sizeToLampPatch(item) : SizePatch.from(item);
      }
      return items;
    }
    return SizePatch.from(value);
  } finally {
    nesting.depth--;
  }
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
function commit(writes) {
  const done = [];
  try {
    for (const write of writes) {
      if (typeof write === "function") {
        write();
        continue;
      }
      const [object, key, value] = write;
      const before = [object, key, object[key], key in object];
      object[key] = value;
      done.push(before);
    }
  } catch (error) {
    for (const [object, key, value, existed] of done.reverse()) {
      if (existed) {
        object[key] = value;
      } else {
        delete object[key];
      }
    }
    throw error;
  }
}
function refuseCycle(value, convert, field) {
  const steps = nesting.trail;
  steps.length = nesting.depth - 64;
  const start = steps.findIndex(step => step.value === value && step.convert === convert);
  if (start >= 0) {
    const fields = steps.splice(0).slice(start).map(step => step.field);
    const path = fields.filter((each, index) => fields.indexOf(each) === index).join(" and ");
    throw new TypeError(`Cyclic data cannot be converted: a value leads back to itself through ${path}.`);
  }
  steps.push({
    value,
    convert,
    field
  });
}
function enterNested(value, convert, field) {
  if (nesting.depth >= 64) refuseCycle(value, convert, field);
  nesting.depth++;
}
function protocolOf(Nested) {
  return Nested[PARTIAL] ?? Nested["~patch"];
}
function isPatch(Nested, value) {
  return value instanceof Nested && protocolOf(Nested) !== undefined;
}
function issuesThrown(error) {
  const {
    name,
    issues
  } = error ?? {};
  return name === "ValidationError" ? issues : undefined;
}
function underKey(error, sentKey) {
  if (sentKey !== undefined) issuesThrown(error)?.forEach(({
    path
  }) => path.unshift(sentKey));
  return error;
}
function planNested(Nested, patch, target, writes, field, sentKey) {
  if (target === undefined || target === null || !isPatch(Nested, patch)) return false;
  enterNested(patch, planNested, field);
  try {
    const {
      plan
    } = protocolOf(Nested);
    if (plan && patch.applyTo === Nested.prototype.applyTo) {
      plan(patch, target, writes);
    } else {
      writes.push(() => patch.applyTo(target));
    }
    return true;
  } catch (error) {
    throw underKey(error, sentKey);
  } finally {
    nesting.depth--;
  }
}
function storedIn(current, key, field) {
  if (current === undefined || current === null) {
    throw new TypeError(`changes needs the current object, to merge ${field}.`);
  }
  return current[key];
}
function mergeNested(Nested, patch, current, key, field, sentKey) {
  const stored = isPatch(Nested, patch) ? storedIn(current, key, field) : undefined;
  if (stored === undefined || stored === null) return undefined;
  const {
    merge
  } = protocolOf(Nested);
  if (!merge) {
    throw new TypeError(`${Nested.name} was compiled by an earlier release, so changes cannot merge ${field}.`);
  }
  enterNested(patch, mergeNested, field);
  try {
    return merge(patch, stored);
  } catch (error) {
    throw underKey(error, sentKey);
  } finally {
    nesting.depth--;
  }
}
function plainOf(value) {
  return typeof value.toPlain === "function" ? value.toPlain() : value;
}
export const result = LampPatch.of({
  size: {
    w: 2
  }
}).applyTo(Lamp.of({
  watts: 60
}));
