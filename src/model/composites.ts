/** Which shape a type with parts has. */
import { type Composite, type Entry, type Keyed, takesAnyKey, type Value } from "./parser";
import { alternativesOf, type IndexSignature, isPrimitive, type Property, type Type } from "./types";

interface Parts {
  kind: Composite["kind"];
  parts: () => object;
}

const isPlainKey = (key: Type): boolean =>
  key.kind === "primitive" &&
  (key.template ? key.rules?.length === 1 : !key.rules && ["string", "number"].includes(key.name));

function templatesOf(keys: Type[]): RegExp[] | undefined {
  const templates = keys.flatMap((key) => (key.kind === "primitive" && key.template) || []);
  return templates.length === keys.length ? templates : undefined;
}

/** `undefined` if the type cannot be checked. The parts are resolved later, since they may contain the shape itself. */
export function compositeParts(type: Type, inside: (inner: Type, key?: string) => Value): Parts | undefined {
  const entryOf = (key: string, inner: Type, optional: boolean, doc?: string): Entry => {
    const value = inside(inner, key);
    const isRequired = !optional && !value.undefinable;
    return { key, value, optional, requiredInInput: isRequired, requiredInOutput: isRequired, doc };
  };
  const object = (properties: Property[], written: IndexSignature[]): Parts | undefined => {
    const signatures = written.flatMap(({ key, element }) =>
      alternativesOf(key).map((each) => ({ key: each, element })),
    );
    // Assigning that key would set the result's prototype.
    if (properties.some(({ key }) => key === "__proto__") || !signatures.every(({ key }) => isPlainKey(key))) {
      return undefined;
    }
    const keyedOf = ({ key, element }: IndexSignature): Keyed => ({
      element: inside(element),
      numericKeys: isPrimitive(key, "number"),
      templates: templatesOf([key]),
    });
    const parts = (): object => ({
      entries: properties.map((each) => entryOf(each.key, each.type, each.optional, each.doc)),
      signatures:
        written.length > 0
          ? signatures.map(keyedOf).sort((a, b) => Number(takesAnyKey(a)) - Number(takesAnyKey(b)))
          : undefined,
    });
    return { kind: "object", parts };
  };
  switch (type.kind) {
    case "array":
      return { kind: "array", parts: () => ({ element: inside(type.element), declaredAs: type.declaredAs }) };
    case "tuple":
      return {
        kind: "tuple",
        parts: () => ({
          elements: type.elements.map((each) => inside(each)),
          required: type.required,
          rest: type.rest && inside(type.rest),
        }),
      };
    case "object":
      return object(type.properties, type.signatures?.() ?? []);
    case "indexed":
      return object(type.properties, type.signatures);
    case "record": {
      const { element, declaredAs } = type;
      const keys = alternativesOf(type.key);
      const open = keys.filter(({ kind }) => kind !== "literal");
      // A plain string absorbs the literals beside it.
      const isAbsorbed = open.some(
        (key) =>
          key.kind === "primitive" && key.name === "string" && !key.isNarrowed && !key.isBranded && !key.template,
      );
      const names = new Set(keys.flatMap((key) => (key.kind === "literal" && !isAbsorbed ? String(key.value) : [])));
      if (names.size > 0 || open.length === 0) {
        const properties = [...names].map((key) => ({ key, type: element, optional: type.partial }));
        return object(
          properties,
          open.map((key) => ({ key, element })),
        );
      }
      const record = (more: () => object): Parts => ({
        kind: "record",
        parts: () => ({ element: inside(element), numericKeys: false, declaredAs, ...more() }),
      });
      if (keys.some(({ rules }) => rules)) {
        const isText = keys.every((key) => isPrimitive(key, "string"));
        return isText ? record(() => ({ key: inside(type.key), templates: templatesOf(keys) })) : undefined;
      }
      const numericKeys = keys.every((key) => isPrimitive(key, "number"));
      return numericKeys || keys.some((key) => isPrimitive(key, "string"))
        ? record(() => ({ numericKeys }))
        : undefined;
    }
    case "alias":
    case "reference":
    case "primitive":
    case "literal":
    case "set":
    case "map":
    case "promise":
    case "union":
    case "parameter":
    case "unseen":
      return undefined;
  }
}
