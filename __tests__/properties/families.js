// Random valid families, as plain descriptions, and the source text for each.
const fc = require("fast-check");

const SELF = "Self";
const KEYS = ["id", "amount", "unit_cost", "content-type", "class", "value", "é", "$1"];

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

const families = fc
  .tuple(fc.subarray(["Alpha", "Beta", "Gamma"], { minLength: 1 }), fc.shuffledSubarray(KEYS))
  .chain(([variants, keys]) =>
    fc.record({
      variants: fc.constant(variants),
      partial: sometimes(fc.subarray(variants), []),
      setters: rarely.map((off) => !off),
      reflect: fc.boolean(),
      annotate: rarely,
      fields: fc.tuple(...keys.map((key) => fieldOf(key, variants))),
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
  .map((family) => {
    const fields = family.fields.map((field) =>
      field.origin === "parameter" && !/^(id|amount|value)$/.test(field.key) ? { ...field, origin: "body" } : field,
    );
    const from = (origin) => fields.filter((field) => field.origin === origin);
    const parameters = from("parameter").sort((a, b) => (a.form !== "required") - (b.form !== "required"));
    const isOnSelf = (key) => fields.find((field) => field.key === key).classes.includes(SELF);
    const methods = family.methods.map((method, index) => ({
      ...method,
      name: `method${index}`,
      uses: method.uses.filter(isOnSelf),
      calls: method.calls && index > 0,
    }));
    return { ...family, fields: [...from("inherited"), ...from("body"), ...parameters], methods };
  });

const text = JSON.stringify;
const list = (names) => names.map((name) => text(name)).join(", ");
const isNested = (field) => field.mapping === "nested" && field.mappedIn.length > 0;

function markersOf(field, family) {
  const absent = [SELF, ...family.variants].filter((name) => !field.classes.includes(name));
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
    field.computed && `computed(() => ${valueText(field, 77)})`,
    field.decoratedIn.length > 0 && `attrFor([${list(field.decoratedIn)}], mark)`,
    family.reflect && field.reflection === "skip" && "field({ skip: true })",
    family.reflect && field.reflection === "rename" && `field({ rename: ${text(`seen ${field.key}`)} })`,
  ].filter(Boolean);
}

const valueText = (field, n) => (isNested(field) ? `Part.of({ n: ${n} })` : n);

function declarationOf(field) {
  const isParameter = field.origin === "parameter";
  const access = isParameter ? "public " : field.classes.includes(SELF) ? "" : "protected ";
  const mark = { required: isParameter ? "" : "!", optional: "?", default: "" }[field.form];
  const initialiser = field.form === "default" ? ` = ${valueText(field, 55)}` : "";
  return `${access}${field.readonly ? "readonly " : ""}${isParameter ? field.key : text(field.key)}${mark}: ${isNested(field) ? "Part" : "number"}${initialiser}`;
}

function methodText({ name, uses, calls, escapes, fluent }, index) {
  const reads = [
    ...uses.map((key) => `this[${text(key)}]`),
    ...(calls ? [`typeof this.method${index - 1}`] : []),
    ...(escapes ? ["this"] : []),
  ];
  return `${name}() { mark(${reads.join(", ")}); ${fluent ? "return this; " : ""}}`;
}

function sourceOf(family) {
  const from = (origin) => family.fields.filter((field) => field.origin === origin);
  const decorate = (markers) => (family.annotate ? "" : markers.map((marker) => `@${marker} `).join(""));
  const declare = (field) => decorate(markersOf(field, family)) + declarationOf(field);
  const classMarkers = [
    `boilermates(${list(family.variants)}, { setters: ${family.setters} })`,
    ...(family.partial.length > 0 ? [`partial([${list(family.partial)}])`] : []),
    ...(family.reflect ? ["reflect"] : []),
    ...from("inherited").map((field) => `inherited(${[text(field.key), ...markersOf(field, family)].join(", ")})`),
  ];
  const memberMarkers = [...from("body"), ...from("parameter")].map(
    (field) => `${text(field.key)}: [${markersOf(field, family).join(", ")}]`,
  );
  return [
    "function mark(..._values: unknown[]): void {}",
    '@boilermates("PartView") export class Part { n!: number; @onlyInSelf secret = 0; }',
    `export class Base { ${from("inherited")
      .map((field) => `${declarationOf(field)};`)
      .join(" ")} }`,
    `${decorate(classMarkers)}export class ${SELF}${from("inherited").length > 0 ? " extends Base" : ""} {`,
    ...from("body").map((field) => `  ${declare(field)};`),
    from("parameter").length > 0
      ? `  constructor(${from("parameter").map(declare).join(", ")}) {${from("inherited").length > 0 ? " super(); " : ""}}`
      : "",
    ...family.methods.map((method, index) => `  ${methodText(method, index)}`),
    "}",
    family.annotate ? `annotate(${SELF}, [${classMarkers.join(", ")}], { ${memberMarkers.join(", ")} });` : "",
  ].join("\n");
}

module.exports = { families, isNested, SELF, sourceOf };
