const FILL = {};
class Note {
  constructor(token2, id, text) {
    const filling = token2 === FILL;
    if (filling) {
      this.id = id;
    }
    this.text = filling && text !== undefined ? text : "";
  }
  static of(init) {
    init = fieldsOf(init, "Note");
    return new Note(FILL, init.id, init.text);
  }
  static from(source, rest) {
    if (source instanceof NoteDraft) return source.intoNote(required(rest?.id, "Note.from", "id"));
    if (source instanceof Note) return copyNote(source);
    throw outsider(source, "Note.from", "NoteDraft or Note");
  }
  intoNoteDraft(token) {
    return new NoteDraft(FILL, this.text, token);
  }
  intoNoteDraftDefaults(token) {
    return this.intoNoteDraft(token);
  }
  into(target, rest) {
    return target.from(this, rest);
  }
}
class NoteDraft {
  constructor(token2, text, token) {
    const filling = token2 === FILL;
    this.text = filling && text !== undefined ? text : "";
    if (filling) {
      this.token = token;
    }
  }
  static of(init) {
    init = fieldsOf(init, "NoteDraft");
    return new NoteDraft(FILL, init.text, init.token);
  }
  static from(source, rest) {
    if (source instanceof Note) return source.intoNoteDraft(required(rest?.token, "NoteDraft.from", "token"));
    if (source instanceof NoteDraft) return copyNoteDraft(source);
    throw outsider(source, "NoteDraft.from", "Note or NoteDraft");
  }
  intoNote(id) {
    return new Note(FILL, id, this.text);
  }
  intoNoteDefaults(id) {
    return this.intoNote(id);
  }
  into(target, rest) {
    return target.from(this, rest);
  }
  toPlain() {
    return {
      text: this.text,
      token: this.token
    };
  }
}
function copyNoteDraft(source) {
  return new NoteDraft(FILL, source.text, source.token);
}
function copyNote(source) {
  return new Note(FILL, source.id, source.text);
}
function fieldsOf(init, className) {
  if (init === undefined || init === null) throw new TypeError(`${className}.of takes an object, not ${init}.`);
  return (typeof init === "object" ? Array.isArray(init) : typeof init !== "function") ? {} : init;
}
function required(value, method, key) {
  if (value === undefined) throw new TypeError(`${method} needs "${key}" in its second argument.`);
  return value;
}
function outsider(value, method, family) {
  const given = value === null || value === undefined ? value : value.constructor?.name ?? "Object";
  const advice = given === "Object" ? " For plain rows, mark the class { structural: true }." : family.split(/,? /).includes(given) ? " It is from another copy of the class, as after a hot reload." : "";
  return new TypeError(`${method} takes an instance of ${family}, not ${given}.${advice}`);
}
export const result = Note.from(NoteDraft.of({
  text: "hi",
  token: "t"
}), {
  id: 1
});
