export const result: string[] = [];
function tag(label: string) {
  return (..._target: unknown[]): void => void result.push(label);
}
let pendingTagInput;
const FILL = {};
let undecoratedTagInput;
let pendingTag;
let undecoratedTag;
@tag("self")
@rememberTag
export class Tag {
  @tag("both")
  name!: string;
  constructor() {
    const values = pendingTag === undefined ? arguments : takePendingTag();
    const filling = values[0] === FILL;
    const colour = values[1];
    const name = values[2];
    if (filling) {
      if (colour !== undefined) this.colour = colour;
      this.name = name;
    }
  }
  static of(init) {
    init = fieldsOf(init, "Tag");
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
@rememberTagInput
export class TagInput {
  colour = undefined;
  @tag("both")
  @tag("input only")
  name: string;
  constructor() {
    const values = pendingTagInput === undefined ? arguments : takePendingTagInput();
    const filling = values[0] === FILL;
    const colour = values[1];
    const name = values[2];
    if (filling) {
      if (colour !== undefined) this.colour = colour;
      this.name = name;
    }
    if (!filling || colour === undefined) omitIfEmpty(this, "colour");
  }
  static of(init) {
    init = fieldsOf(init, "TagInput");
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
  toPlain() {
    if (this.colour !== undefined) return {
      colour: this.colour,
      name: this.name
    };
    return {
      name: this.name
    };
  }
}
function takePendingTagInput() {
  const values = pendingTagInput;
  pendingTagInput = undefined;
  return values;
}
function buildReplacedTagInput(values) {
  try {
    pendingTagInput = values;
    return new TagInput();
  } finally {
    pendingTagInput = undefined;
  }
}
function buildTagInput(colour, name) {
  return TagInput === undecoratedTagInput ? new TagInput(FILL, colour, name) : buildReplacedTagInput([FILL, colour, name]);
}
function copyTagInput(source) {
  return buildTagInput(source.colour, source.name);
}
function buildReplacedTag(values) {
  try {
    pendingTag = values;
    return new Tag();
  } finally {
    pendingTag = undefined;
  }
}
function buildTag(colour, name) {
  return Tag === undecoratedTag ? new Tag(FILL, colour, name) : buildReplacedTag([FILL, colour, name]);
}
function rememberTagInput(Class) {
  undecoratedTagInput = Class;
}
function takePendingTag() {
  const values = pendingTag;
  pendingTag = undefined;
  return values;
}
function copyTag(source) {
  return buildTag(source.colour, source.name);
}
function rememberTag(Class) {
  undecoratedTag = Class;
}
function omitIfEmpty(object, key) {
  const own = Object.getOwnPropertyDescriptor(object, key);
  if (own?.configurable && own.writable && own.value === undefined) delete object[key];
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
