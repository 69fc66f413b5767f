// Random valid families, as plain descriptions, and the source text for each.
const fc = require("fast-check");

const SELF = "Self";
const KEYS = ["id", "amount", "unit_cost", "content-type", "class", "value", "é", "$1"];

/** How a nested field holds its value: the type, and the source text of a value. */
const CONTAINERS = {
  none: { type: (item) => item, text: (item) => item },
  array: { type: (item) => `${item}[]`, text: (item) => `[${item}]` },
  record: { type: (item) => `Record<string, ${item}>`, text: (item) => `{ k: ${item} }` },
  map: { type: (item) => `Map<string, ${item}>`, text: (item) => `new Map([["k", ${item}]])` },
  set: { type: (item) => `Set<${item}>`, text: (item) => `new Set([${item}])` },
};

const sometimes = (arbitrary, otherwise) =>
  fc.oneof({ weight: 2, arbitrary: fc.constant(otherwise) }, { weight: 1, arbitrary });
const rarely = sometimes(fc.boolean(), false);

function fieldOf(key, variants) {
  const some = sometimes(fc.subarray(variants), []);
  return fc
    .record({
      key: fc.constant(key),
      classes: fc.oneof(fc.constant([SELF, ...variants]), fc.subarray([SELF, ...variants], { minLength: 1 })),
      placeWith: fc.constantFrom("onlyIn", "notIn"),
      origin: sometimes(fc.constantFrom("inherited", "parameter"), "body"),
      form: fc.constantFrom("required", "optional", "default"),
      readonly: rarely,
      optionalIn: some,
      requiredIn: some,
      renamedIn: some,
      mappedIn: some,
      mapping: fc.constantFrom("map", "nested"),
      container: fc.constantFrom(...Object.keys(CONTAINERS)),
      listedAnyway: fc.boolean(),
      hasBack: fc.boolean(),
      computed: fc.boolean(),
      decoratedIn: sometimes(some, []),
      reflection: sometimes(fc.constantFrom("skip", "rename"), "plain"),
    })
    .map(makeValid);
}

function makeValid(field) {
  const within = (names) => names.filter((name) => field.classes.includes(name));
  const onSelf = field.classes.includes(SELF);
  return {
    ...field,
    origin: onSelf ? field.origin : "body",
    // A base class's default is not the family's.
    form: onSelf && field.origin === "inherited" && field.form === "default" ? "required" : field.form,
    optionalIn: within(field.optionalIn),
    requiredIn: within(field.requiredIn).filter((name) => !field.optionalIn.includes(name)),
    renamedIn: within(field.renamedIn),
    mappedIn: within(field.mappedIn),
    decoratedIn: within(field.decoratedIn),
    computed: field.computed && !onSelf,
  };
}

/** It is a mistake for a picked variant to hold a `Part` whole. */
function nestedWherePicked(field, picked) {
  if (!isNested(field)) return field;
  return { ...field, mappedIn: field.classes.filter((name) => field.mappedIn.includes(name) || picked.includes(name)) };
}

/** A getter that some variants pick. With a setter it keeps its value in a private field, and self has it as data too. */
function getterOf(key, hasSetter, picked) {
  return fc.tuple(fieldOf(key, picked), fc.subarray(picked, { minLength: 1 })).map(([field, pickers]) => ({
    ...makeValid({ ...field, classes: hasSetter ? [SELF, ...pickers] : pickers }),
    origin: "getter",
    form: "required",
    mapping: "map",
    readonly: !hasSetter,
    computed: !hasSetter,
    decoratedIn: [],
    reflection: "plain",
  }));
}

/** The fields become alike, so that one `inherited` can name them all. */
const alike = (fields) => fields.map(({ key }) => ({ ...fields[0], key, renamedIn: [], reflection: "plain" }));

const variantsAndPicks = fc
  .subarray(["Alpha", "Beta", "Gamma"], { minLength: 1 })
  .chain((variants) => fc.tuple(fc.constant(variants), fc.subarray(variants)));

const families = fc
  .tuple(variantsAndPicks, fc.shuffledSubarray(KEYS))
  .chain(([[variants, picked], keys]) =>
    fc.record({
      variants: fc.constant(variants),
      picked: fc.constant(picked),
      structural: sometimes(fc.constant(true), false),
      inheritsTogether: fc.boolean(),
      getters:
        picked.length > 0
          ? fc
              .tuple(getterOf("label", false, picked), getterOf("litres", true, picked))
              .chain((both) => fc.subarray(both))
          : fc.constant([]),
      partial: sometimes(fc.subarray(variants), []),
      setters: rarely.map((off) => !off),
      reflect: fc.boolean(),
      annotate: rarely,
      fields: fc.tuple(...keys.map((key) => fieldOf(key, variants).map((field) => nestedWherePicked(field, picked)))),
      methods: fc.array(
        fc.record({
          uses: fc.subarray(keys, { maxLength: Math.min(2, keys.length) }),
          calls: fc.boolean(),
          escapes: rarely,
          fluent: rarely,
        }),
        { maxLength: 3 },
      ),
    }),
  )
  .map(({ getters, ...family }) => {
    const from = (origin) =>
      family.fields
        .map((field) =>
          field.origin === "parameter" && !/^(id|amount|value)$/.test(field.key) ? { ...field, origin: "body" } : field,
        )
        .filter((field) => field.origin === origin);
    const inherited = family.inheritsTogether ? alike(from("inherited")) : from("inherited");
    const parameters = from("parameter").sort((a, b) => (a.form !== "required") - (b.form !== "required"));
    const fields = [...inherited, ...from("body"), ...getters, ...parameters];
    const isOnSelf = (key) => fields.find((field) => field.key === key).classes.includes(SELF);
    const methods = family.methods.map((method, index) => ({
      ...method,
      name: `method${index}`,
      uses: method.uses.filter(isOnSelf),
      calls: method.calls && index > 0,
    }));
    return { ...family, fields, methods };
  });

const text = JSON.stringify;
const list = (names) => names.map((name) => text(name)).join(", ");
const isNested = (field) => field.mapping === "nested" && field.mappedIn.length > 0;

/** The classes that the field's own marker keeps it from. A picked variant needs no help with that. */
function excludedBy(field, family) {
  if (field.origin === "getter") return [];
  return [SELF, ...family.variants].filter((name) => !field.classes.includes(name) && !family.picked.includes(name));
}

const hasOnlyIn = (field, family) => field.placeWith === "onlyIn" && excludedBy(field, family).length > 0;

/** The keys that `pick` lists. A field that `onlyIn` sends to the variant need not be among them. */
const listedKeys = (family, name) =>
  family.fields
    .filter((field) => field.classes.includes(name) && (field.listedAnyway || !hasOnlyIn(field, family)))
    .map(({ key }) => key)
    .reverse();

function markersOf(field, family) {
  const absent = excludedBy(field, family);
  const only = field.classes.join() === SELF ? "onlyInSelf" : `onlyIn(${list(field.classes)})`;
  const mapping = isNested(field)
    ? `nestedIn([${list(field.mappedIn)}], PartView${field.hasBack ? ", Part" : ""})`
    : `mapIn([${list(field.mappedIn)}], (n: number): string => "#" + n${field.hasBack ? ", (s: string): number => Number(s.slice(1))" : ""})`;
  return [
    absent.length > 0 && (field.placeWith === "notIn" ? `notIn(${list(absent)})` : only),
    field.optionalIn.length > 0 && `optionalIn(${list(field.optionalIn)})`,
    field.requiredIn.length > 0 && `requiredIn(${list(field.requiredIn)})`,
    field.renamedIn.length > 0 && `renameIn([${list(field.renamedIn)}], ${text(`new ${field.key}`)})`,
    field.mappedIn.length > 0 && mapping,
    field.computed && field.origin !== "getter" && `computed(() => ${valueText(field, 77)})`,
    field.decoratedIn.length > 0 && `attrFor([${list(field.decoratedIn)}], mark)`,
    family.reflect && field.reflection === "skip" && "field({ skip: true })",
    family.reflect && field.reflection === "rename" && `field({ rename: ${text(`seen ${field.key}`)} })`,
  ].filter(Boolean);
}

const valueText = (field, n) => (isNested(field) ? CONTAINERS[field.container].text(`Part.of({ n: ${n} })`) : n);

function accessorOf({ key, readonly }) {
  if (readonly) return `get ${key}(): number { return 77; }`;
  return `get ${key}(): number { return this.#held; } set ${key}(n: number) { this.#held = n; } #held = 55`;
}

function declarationOf(field) {
  if (field.origin === "getter") return accessorOf(field);
  const isParameter = field.origin === "parameter";
  const access = isParameter ? "public " : field.classes.includes(SELF) ? "" : "protected ";
  const mark = { required: isParameter ? "" : "!", optional: "?", default: "" }[field.form];
  const initialiser = field.form === "default" ? ` = ${valueText(field, 55)}` : "";
  return `${access}${field.readonly ? "readonly " : ""}${isParameter ? field.key : text(field.key)}${mark}: ${isNested(field) ? CONTAINERS[field.container].type("Part") : "number"}${initialiser}`;
}

function methodText({ name, uses, calls, escapes, fluent }, index) {
  const reads = [
    ...uses.map((key) => `this[${text(key)}]`),
    ...(calls ? [`typeof this.method${index - 1}`] : []),
    ...(escapes ? ["this"] : []),
  ];
  return `${name}() { mark(${reads.join(", ")}); ${fluent ? "return this; " : ""}}`;
}

function inheritedMarkers(fields, family) {
  const marker = (keys, field) => `inherited(${[text(keys), ...markersOf(field, family)].join(", ")})`;
  if (!family.inheritsTogether || fields.length === 0) return fields.map((field) => marker(field.key, field));
  return [
    marker(
      fields.map(({ key }) => key),
      fields[0],
    ),
  ];
}

function sourceOf(family) {
  const from = (origin) => family.fields.filter((field) => field.origin === origin);
  const decorate = (markers) => (family.annotate ? "" : markers.map((marker) => `@${marker} `).join(""));
  const declare = (field) => decorate(markersOf(field, family)) + declarationOf(field);
  const classMarkers = [
    `boilermates(${list(family.variants)}, ${family.structural ? "{ structural: true }" : `{ setters: ${family.setters} }`})`,
    ...family.picked.map((name) => `pick(${list([name, ...listedKeys(family, name)])})`),
    ...(family.partial.length > 0 ? [`partial([${list(family.partial)}])`] : []),
    ...(family.reflect ? ["reflect"] : []),
    ...inheritedMarkers(from("inherited"), family),
  ];
  const memberMarkers = [...from("body"), ...from("getter"), ...from("parameter")].map(
    (field) => `${text(field.key)}: [${markersOf(field, family).join(", ")}]`,
  );
  return [
    "function mark(..._values: unknown[]): void {}",
    '@boilermates("PartView") export class Part { n!: number; @onlyInSelf secret = 0; }',
    `export class Base { ${from("inherited")
      .map((field) => `${declarationOf(field)};`)
      .join(" ")} }`,
    `${decorate(classMarkers)}export class ${SELF}${from("inherited").length > 0 ? " extends Base" : ""} {`,
    ...[...from("body"), ...from("getter")].map((field) => `  ${declare(field)};`),
    from("parameter").length > 0
      ? `  constructor(${from("parameter").map(declare).join(", ")}) {${from("inherited").length > 0 ? " super(); " : ""}}`
      : "",
    ...family.methods.map((method, index) => `  ${methodText(method, index)}`),
    "}",
    family.annotate ? `annotate(${SELF}, [${classMarkers.join(", ")}], { ${memberMarkers.join(", ")} });` : "",
  ].join("\n");
}

module.exports = { CONTAINERS, families, hasOnlyIn, isNested, listedKeys, SELF, sourceOf };
