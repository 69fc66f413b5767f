export const result: string[] = [];
function tag(label: string) {
  return (..._target: unknown[]): void => void result.push(label);
}
let pendingTagInput;
function omitIfEmpty(object, key) {
  const own = Object.getOwnPropertyDescriptor(object, key);
  if (own?.configurable && own.writable && own.value === undefined) delete object[key];
}
function buildTagInput(colour, name) {
  try {
    pendingTagInput = {
      colour,
      name
    };
    return new TagInput();
  } finally {
    pendingTagInput = undefined;
  }
}
function copyTagInput(source) {
  return buildTagInput(source.colour, source.name);
}
function outsider(value, method, family) {
  const given = value === null || value === undefined ? value : value.constructor?.name ?? "Object";
  return new TypeError(`${method} takes an instance of ${family}, not ${given}.`);
}
let pendingTag;
function buildTag(colour, name) {
  try {
    pendingTag = {
      colour,
      name
    };
    return new Tag();
  } finally {
    pendingTag = undefined;
  }
}
function copyTag(source) {
  return buildTag(source.colour, source.name);
}
@tag("self")
export class Tag {
  @tag("both")
  name!: string;
  constructor() {
    const filling = pendingTag !== undefined;
    const {
      colour,
      name
    } = pendingTag ?? {};
    pendingTag = undefined;
    if (filling) {
      if (colour !== undefined) this.colour = colour;
      this.name = name;
    }
  }
  static of(init) {
    return buildTag(init.colour, init.name);
  }
  static from(source, rest) {
    if (source instanceof TagInput) return source.intoTag();
    if (source instanceof Tag) return copyTag(source);
    throw outsider(source, "Tag.from", "TagInput or Tag");
  }
  intoTagInput() {
    return buildTagInput(this.colour, this.name);
  }
  intoTagInputDefaults() {
    return this.intoTagInput();
  }
  into(target, rest) {
    return target.from(this, rest);
  }
}
@tag("input")
export class TagInput {
  colour = undefined;
  @tag("both")
  @tag("input only")
  name: string;
  constructor() {
    const filling = pendingTagInput !== undefined;
    const {
      colour,
      name
    } = pendingTagInput ?? {};
    pendingTagInput = undefined;
    if (filling) {
      if (colour !== undefined) this.colour = colour;
      this.name = name;
    }
    omitIfEmpty(this, "colour");
  }
  static of(init) {
    return buildTagInput(init.colour, init.name);
  }
  static from(source, rest) {
    if (source instanceof Tag) return source.intoTagInput();
    if (source instanceof TagInput) return copyTagInput(source);
    throw outsider(source, "TagInput.from", "Tag or TagInput");
  }
  intoTag() {
    return buildTag(this.colour, this.name);
  }
  intoTagDefaults() {
    return this.intoTag();
  }
  into(target, rest) {
    return target.from(this, rest);
  }
}
