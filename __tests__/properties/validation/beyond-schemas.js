// What the docs say that JSON Schema cannot, stated again with no code from the package.

const isObject = (value) => typeof value === "object" && value !== null;
const has = ({ rules }, key) => rules.some((rule) => rule.startsWith(key));
const givenFields = (model, input) =>
  model.Root.entries.filter(({ key }) => isObject(input) && Object.hasOwn(input, key));

function unpack(entry, text) {
  if (has(entry, "split")) {
    const parts = text === "" ? [] : text.split("-");
    const isNumber = (part) =>
      JSON.stringify(entry.type).includes("number") && /^\s*\+?(\d+\.?\d*|\.\d+)\s*$/.test(part);
    return parts.map((part) => (isNumber(part) ? Number(part) : part));
  }
  try {
    return has(entry, "json") ? JSON.parse(text) : text;
  } catch {
    return text;
  }
}

function recase(entry, value) {
  if (Array.isArray(value)) return value.map((each) => recase(entry, each));
  if (typeof value !== "string" || !has(entry, "case")) return value;
  return has(entry, 'case: "lower"') ? value.toLowerCase() : value.toUpperCase();
}

/** The input once `split`, `json` and `case` have had it. */
function asSchemaSees(model, input) {
  const changes = givenFields(model, input).map((entry) => {
    const value = input[entry.key];
    return [entry.key, recase(entry, typeof value === "string" ? unpack(entry, value) : value)];
  });
  return changes.length > 0 ? { ...input, ...Object.fromEntries(changes) } : input;
}

const failsTestAll = (model, input) =>
  givenFields(model, input).some((entry) => has(entry, "testAll") && input[entry.key].length === 1);

function membersOf(model, type) {
  if (type.kind === "named") return membersOf(model, model[type.name]);
  return type.kind === "union" ? type.members.flatMap((each) => membersOf(model, each)) : [type];
}

function typesAt({ kind, entries, element, elements, optional, rest }, key) {
  if (kind === "object") return entries.filter((each) => each.key === key).map(({ type }) => type);
  return [kind === "tuple" ? ([...elements, optional][key] ?? rest) : element].filter(Boolean);
}

/** Whether, on the way to a value, one member of a union declares a key that another would drop. */
function passesDroppedKey(model, types, [key, ...rest]) {
  if (key === undefined) return false;
  const members = types.flatMap((type) => membersOf(model, type));
  const mayDrop = members.some((each) => each.kind === "object" && typesAt(each, key).length === 0);
  const inner = members.flatMap((each) => typesAt(each, key));
  return (mayDrop && inner.length > 0) || passesDroppedKey(model, inner, rest);
}

const pathsIn = (value, path) =>
  isObject(value) ? Object.keys(value).flatMap((key) => [[...path, key], ...pathsIn(value[key], [...path, key])]) : [];

/** `parse` also refuses to drop a bad value in a union. A union around that one does not say where it was. */
function mayBeStricter(model, input, issues) {
  const places = issues.flatMap(({ path, message }) =>
    message.startsWith("Fits none")
      ? [
          path,
          ...pathsIn(
            path.reduce((inner, key) => inner[key], input),
            path,
          ),
        ]
      : [path],
  );
  return places.some((path) => passesDroppedKey(model, [model.Root], path));
}

module.exports = { asSchemaSees, failsTestAll, mayBeStricter };
