// Random classes with roles, and their source text.
const fc = require("fast-check");

/** Each key in each casing, spelt out so that no code is shared with the package. */
const SPELLINGS = {
  name: ["name", "name", "Name"],
  zipCode: ["zip_code", "zip-code", "ZipCode"],
  userID: ["user_id", "user-id", "UserID"],
  line1: ["line1", "line1", "Line1"],
  value: ["value", "value", "Value"],
  index: ["index", "index", "Index"],
  _rev: ["_rev", "_rev", "_Rev"],
  homeURLPath: ["home_url_path", "home-url-path", "HomeURLPath"],
  typeTag: ["type_tag", "type-tag", "TypeTag"],
  onlyLeft: ["only_left", "only-left", "OnlyLeft"],
  onlyRight: ["only_right", "only-right", "OnlyRight"],
  ownSecret: ["own_secret", "own-secret", "OwnSecret"],
  subTrees: ["sub_trees", "sub-trees", "SubTrees"],
};
const CASINGS = ["snake_case", "kebab-case", "PascalCase"];
const KEYS = Object.keys(SPELLINGS).slice(0, 8);

/** For each type of a record's keys, two keys that it has. */
const RECORD_KEYS = { string: ["zipCode", "a_b"], number: ["0", "-1.5"], "`pub_${string}`": ["pub_zipCode", "pub_"] };

/** Every class has these variants, whose names end so. */
const ROLES = { In: "input", Patch: "patch", View: "view", Wide: "view" };
const VARIANTS = Object.keys(ROLES);

const sometimes = (arbitrary, oneIn = 4) =>
  fc.oneof({ weight: oneIn - 1, arbitrary: fc.constant(undefined) }, { weight: 1, arbitrary });
const rarely = sometimes(fc.constant(true));
const shaped = (kind, parts) => fc.record({ kind: fc.constant(kind), ...parts }, { noNullPrototype: true });
const literal = (...values) => ({ kind: "literals", values });
const [STRING, NUMBER, BOOLEAN, DATE, UNKNOWN] = ["string", "number", "boolean", "Date", "unknown"].map((kind) => ({
  kind,
}));

/** `isShared` says that an untagged union is around it, where a record or `unknown` would declare every key. */
function types(depth, isShared = false) {
  const leaves = fc.constantFrom(STRING, NUMBER, BOOLEAN, DATE, literal("a", "b"), ...(isShared ? [] : [UNKNOWN]));
  if (depth === 0) return leaves;
  const inner = types(depth - 1, isShared);
  const objectOf = (type, ...fixed) =>
    shaped("object", {
      spelling: fc.constantFrom("inline", "interface", "class"),
      properties: fc
        .uniqueArray(fc.record({ key: fc.constantFrom(...KEYS), optional: rarely, type }), {
          selector: ({ key }) => key,
          minLength: fixed.length > 0 ? 0 : 1,
          maxLength: 3,
        })
        .map((properties) => [...properties, ...fixed]),
    });
  const object = objectOf(inner);
  const array = shaped("array", { element: inner });
  const record = shaped("record", { element: inner, keyType: fc.constantFrom(...Object.keys(RECORD_KEYS)) });
  const tuple = shaped("tuple", { elements: fc.array(inner, { minLength: 1, maxLength: 2 }), rest: sometimes(inner) });
  const tagged = [["a"], ["b", "c"]].map((tags) => objectOf(inner, { key: "typeTag", type: literal(...tags) }));
  const shared = types(depth - 1, true);
  const untagged = ["onlyLeft", "onlyRight"].map((key) => objectOf(shared, { key, type: NUMBER }));
  const twins = ["onlyLeft", "onlyRight"].map((key) =>
    objectOf(shared, { key: "typeTag", type: literal("a") }, { key, type: NUMBER }),
  );
  const third = objectOf(shared, { key: "typeTag", type: literal("b") }, { key: "ownSecret", type: STRING });
  const sorts = fc.tuple(
    fc.constantFrom(BOOLEAN, DATE),
    fc.oneof(array, tuple),
    isShared ? object : fc.oneof(object, record),
  );
  return fc.oneof(
    leaves,
    object,
    object.map((each) => ({ ...each, spelling: "interface", isTree: true })),
    array,
    tuple,
    ...(isShared ? [] : [record]),
    shaped("nullable", { type: inner }),
    shaped("union", { members: fc.tuple(...tagged) }),
    shaped("union", { members: fc.tuple(...untagged), isUntagged: fc.constant(true) }),
    shaped("union", {
      members: fc.tuple(...twins, third),
      isUntagged: fc.constant(true),
      sharesTag: fc.constant(true),
    }),
    shaped("union", { members: sorts.chain((all) => fc.subarray(all, { minLength: 2 })) }),
  );
}

const DATA = types(3);

/** One of the earlier classes, or a union of both, in up to two layers. */
function relations(earlier) {
  const classes = fc.subarray(earlier, { minLength: 1 }).map((owners) => {
    const members = owners.map((owner) => ({ kind: "class", owner }));
    return members.length > 1 ? { kind: "union", members } : members[0];
  });
  const wrap = (type, kind) => (kind === "nullable" ? { kind, type } : { kind, element: type });
  return fc
    .tuple(classes, fc.array(fc.constantFrom("array", "record", "nullable"), { maxLength: 2 }))
    .map(([type, layers]) => layers.reduce(wrap, type));
}

const DEFAULTS = { string: "default", number: -1, boolean: true };

function classes(name, earlier) {
  const someVariants = (names) => sometimes(fc.subarray(names), 2).map((chosen) => chosen ?? []);
  const field = fc.record({
    key: fc.constantFrom(...KEYS),
    type: fc.oneof(types(0), DATA, DATA, ...(earlier.length > 0 ? [relations(earlier), relations(earlier)] : [])),
    optional: rarely,
    hasDefault: fc.boolean(),
    listedIn: fc.subarray(VARIANTS, { minLength: 1 }).chain((names) => fc.constantFrom(names, names, VARIANTS, [])),
    optionalIn: someVariants(["In", "View", "Wide"]),
    renameIn: someVariants(VARIANTS),
    onlyIn: sometimes(fc.constantFrom("In", "View"), 10),
  });
  const variant = (...others) =>
    fc.record({
      casing: sometimes(fc.constantFrom(...CASINGS), 2),
      spreads: others.length > 0 ? sometimes(fc.constantFrom(...others), 2) : fc.constant(undefined),
    });
  const settled = (each) => {
    if (each.onlyIn) return { ...each, type: NUMBER, optional: undefined, listedIn: [], optionalIn: [] };
    const fallback = each.hasDefault && !each.optional ? DEFAULTS[each.type.kind] : undefined;
    return { ...each, fallback, optionalIn: each.optional ? [] : each.optionalIn };
  };
  // The tag lets a class stand in a union.
  const tag = { key: "typeTag", type: literal(name), listedIn: VARIANTS, optionalIn: [], renameIn: [] };
  return fc.record({
    name: fc.constant(name),
    fields: fc
      .uniqueArray(field, { selector: ({ key }) => key, minLength: 2, maxLength: 5 })
      .map((fields) => [tag, ...fields.map(settled)]),
    variants: fc.record({ In: variant(), Patch: variant("In"), View: variant("In"), Wide: variant("View", "Patch") }),
  });
}

/** Three classes, of which the last may hold the others. */
const models = classes("Leaf", []).chain((leaf) =>
  classes("Branch", [leaf]).chain((branch) => classes("Root", [leaf, branch]).map((root) => [leaf, branch, root])),
);

/** `"...Other"` brings that variant's list, and not what `onlyIn` gave it. */
function isListed(owner, variant, field) {
  const { spreads } = owner.variants[variant];
  return field.listedIn.includes(variant) || (spreads !== undefined && isListed(owner, spreads, field));
}

const fieldsOf = (owner, variant) =>
  owner.fields.filter((field) => field.onlyIn === variant || isListed(owner, variant, field));

const classesIn = (type) =>
  type.kind === "class" ? [type.owner] : (type.members ?? [type.element ?? type.type ?? []].flat()).flatMap(classesIn);

/** A patch merges into a class that is always there, and takes any other whole. */
const nestedVariant = (variant, { type, optional }) =>
  variant === "Patch" && (type.kind !== "class" || optional) ? "In" : variant;

const renamed = ({ key }) => `${key}_asSent`;

const COMPUTED = 7;

function sourceOf(model) {
  const declarations = [];
  const quoted = (values) => values.map((value) => JSON.stringify(value));
  function objectText({ spelling, properties, isTree }) {
    const mark = spelling === "class" ? "!" : "";
    const members = properties.map(({ key, optional, type }) => `${key}${optional ? "?" : mark}: ${text(type)};`);
    if (spelling === "inline") return `{ ${members.join(" ")} }`;
    const name = `Shape${declarations.length}`;
    declarations.push(`export ${spelling} ${name} { ${members.join(" ")} ${isTree ? `subTrees: ${name}[];` : ""} }`);
    return name;
  }
  const TEXTS = {
    literals: ({ values }) => quoted(values).join(" | "),
    object: objectText,
    array: ({ element }) => `(${text(element)})[]`,
    record: ({ element, keyType = "string" }) => `Record<${keyType}, ${text(element)}>`,
    tuple: ({ elements, rest }) => `[${[...elements.map(text), ...(rest ? [`...(${text(rest)})[]`] : [])].join(", ")}]`,
    nullable: ({ type }) => `${text(type)} | null`,
    union: ({ members }) => members.map(text).join(" | "),
    class: ({ owner }) => owner.name,
  };
  const text = (type) => TEXTS[type.kind]?.(type) ?? type.kind;

  function fieldText(owner, field) {
    const markers = VARIANTS.filter((variant) => fieldsOf(owner, variant).includes(field)).flatMap((variant) => {
      const name = `"${owner.name}${variant}"`;
      const nested = classesIn(field.type).map((each) => each.name + nestedVariant(variant, field));
      const options = variant === "Patch" ? ", { applyTo: false }" : "";
      return [
        field.onlyIn && `@onlyIn(${name})`,
        field.onlyIn === "View" && `@computed((): number => ${COMPUTED})`,
        field.optionalIn.includes(variant) && `@optionalIn(${name})`,
        field.renameIn.includes(variant) && `@renameIn(${name}, "${renamed(field)}")`,
        nested.length > 0 && `@nestedIn(${name}, ${nested.length > 1 ? `[${nested}]` : nested}${options})`,
      ];
    });
    const declared =
      field.fallback === undefined
        ? `${field.key}${field.optional ? "?" : "!"}: ${text(field.type)}`
        : `${field.key}: ${text(field.type)} = ${JSON.stringify(field.fallback)}`;
    return `  ${[...markers, field.onlyIn && "protected", declared].filter(Boolean).join(" ")};`;
  }

  function classText(owner) {
    const roles = VARIANTS.map((variant) => {
      const { casing, spreads } = owner.variants[variant];
      const own = owner.fields.filter(
        (field) => field.listedIn.includes(variant) && !(spreads && isListed(owner, spreads, field)),
      );
      const list = [
        owner.name + variant,
        ...(spreads ? [`...${owner.name}${spreads}`] : []),
        ...own.map(({ key }) => key),
      ];
      const options = [casing && `keys: "${casing}"`, variant === "Wide" && "fromJSON: true"].filter(Boolean);
      return `@${ROLES[variant]}(${quoted(list).join(", ")}${options.length > 0 ? `, { ${options.join(", ")} }` : ""})`;
    });
    const fields = owner.fields.map((field) => fieldText(owner, field));
    return [...roles, `export class ${owner.name} {`, ...fields, "}"].join("\n");
  }

  const texts = model.map(classText);
  return [...declarations, ...texts].join("\n");
}

module.exports = {
  CASINGS,
  classesIn,
  COMPUTED,
  fieldsOf,
  KEYS,
  models,
  nestedVariant,
  RECORD_KEYS,
  renamed,
  sourceOf,
  SPELLINGS,
};
