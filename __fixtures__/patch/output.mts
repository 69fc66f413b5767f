const FILL = {};
function copySizePatch(source) {
  return new SizePatch(FILL, source.w, source.h);
}
function outsider(value, method, family) {
  const given = value === null || value === undefined ? value : value.constructor?.name ?? "Object";
  return new TypeError(`${method} takes an instance of ${family}, not ${given}.`);
}
const PARTIAL = Symbol.for("partial variant");
function copySize(source) {
  return new Size(FILL, source.w, source.h);
}
const nesting = {
  depth: 0,
  trail: []
};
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
function sizeOfSizePatch(value) {
  if (typeof value !== "object" || value === null) return value;
  enterNested(value, sizeOfSizePatch, "Lamp.size");
  try {
    if (!Array.isArray(value)) return SizePatch.of(value);
    return value.map(item => typeof item !== "object" || item === null || Array.isArray(item) ? sizeOfSizePatch(item) : SizePatch.of(item));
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
    if (!Array.isArray(value)) return Size.from(value);
    return value.map(item => item === undefined || item === null || Array.isArray(item) ? sizeFromLampPatch(item) : Size.from(item));
  } finally {
    nesting.depth--;
  }
}
function mergeSize(value, target) {
  if (target === undefined || target === null || !(value instanceof SizePatch) || !SizePatch[PARTIAL]) return false;
  enterNested(value, mergeSize, "Lamp.size");
  try {
    value.applyTo(target);
    return true;
  } finally {
    nesting.depth--;
  }
}
function sizeOfSize(value) {
  if (typeof value !== "object" || value === null || value instanceof Size) return value;
  enterNested(value, sizeOfSize, "Lamp.size");
  try {
    if (!Array.isArray(value)) return Size.of(value);
    return value.map(item => typeof item !== "object" || item === null || item instanceof Size || Array.isArray(item) ? sizeOfSize(item) : Size.of(item));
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
    if (!Array.isArray(value)) return SizePatch.from(value);
    return value.map(item => item === undefined || item === null || Array.isArray(item) ? sizeToLampPatch(item) : SizePatch.from(item));
  } finally {
    nesting.depth--;
  }
}
export class Size {
  constructor(token, w, h) {
    const filling = token === FILL;
    this.w = filling && w !== undefined ? w : 1;
    this.h = filling && h !== undefined ? h : 1;
  }
  static of(init = {}) {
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
    return true;
  }
  applyTo(target) {
    if (target instanceof Size) {
      if (this.w !== undefined) target.w = this.w;
      if (this.h !== undefined) target.h = this.h;
      return target;
    }
    if (target instanceof SizePatch) {
      if (this.w !== undefined) target.w = this.w;
      if (this.h !== undefined) target.h = this.h;
      return target;
    }
    throw outsider(target, "SizePatch.applyTo", "Size or SizePatch");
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
    return true;
  }
  applyTo(target) {
    if (target instanceof Lamp) {
      if (this.watts !== undefined) target.watts = this.watts;
      if (this.size !== undefined && !mergeSize(this.size, target.size)) target.size = sizeFromLampPatch(this.size);
      return target;
    }
    if (target instanceof LampPatch) {
      if (this.watts !== undefined) target.watts = this.watts;
      if (this.size !== undefined && !mergeSize(this.size, target.size)) target.size = this.size;
      return target;
    }
    throw outsider(target, "LampPatch.applyTo", "Lamp or LampPatch");
  }
}
export const result = LampPatch.of({
  size: {
    w: 2
  }
}).applyTo(Lamp.of({
  watts: 60
}));
