const words = (text: string): Set<string> => new Set(text.trim().split(/\s+/));

const RESERVED_WORDS = words(`
  arguments await break case catch class const continue debugger default delete do else enum eval export extends false
  finally for function if implements import in instanceof interface let new null package private protected public
  return static super switch this throw true try typeof undefined var void while with yield`);

/** Words that mean something else where a type is expected. */
const TYPE_KEYWORDS = words("any bigint boolean never number object string symbol unknown keyof readonly unique infer");

/** Names that generated code, or compilers' own helper code, relies on. */
export const BUILT_IN_NAMES = words(`
  exports module require globalThis NaN Infinity __dirname __filename __esModule __proto__
  Array BigInt Boolean Date Error Function JSON Map Math Number Object Promise Proxy RangeError ReferenceError Reflect
  RegExp Set String Symbol SyntaxError TypeError WeakMap WeakSet`);

export const OBJECT_MEMBERS = words(`
  constructor hasOwnProperty isPrototypeOf propertyIsEnumerable toLocaleString toString valueOf
  __defineGetter__ __defineSetter__ __lookupGetter__ __lookupSetter__ __proto__`);

export function isIdentifierName(text: string): boolean {
  return /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(text);
}

export function isVariableName(text: string): boolean {
  return isIdentifierName(text) && !RESERVED_WORDS.has(text);
}

export function isBuiltInName(text: string): boolean {
  return BUILT_IN_NAMES.has(text) || isTypeKeyword(text);
}

export function isTypeKeyword(text: string): boolean {
  return TYPE_KEYWORDS.has(text);
}

/** `unit_cost`, `unit-cost` and `unitCost` all give `UnitCost`. Empty if the key has no letter or digit. */
export function pascalCase(key: string): string {
  if (/^[a-z][a-z\d]*$/i.test(key)) return key[0]!.toUpperCase() + key.slice(1);
  return key
    .split(/[^\p{ID_Continue}$]|_/u)
    .map((word) => word.replace(/^./u, (first) => first.toUpperCase()))
    .join("");
}

/** The key itself if a variable can have that name, else something close to it. */
export function variableNameFor(key: string): string {
  if (isVariableName(key)) return key;
  const name = pascalCase(key).replace(/^./u, (first) => first.toLowerCase());
  return isVariableName(name) ? name : `_${name}`;
}

/** Hands out names that differ from each other and from those already taken. */
export function nameAllocator(taken: ReadonlySet<string> = new Set()): (wanted: string) => string {
  const given = new Set<string>();
  return (wanted) => {
    let name = wanted;
    for (let suffix = 2; taken.has(name) || given.has(name); suffix++) name = `${wanted}${suffix}`;
    given.add(name);
    return name;
  };
}
