/** Which shape a type with parts has. */
import type { Composite, Entry, Value } from "./parser";
import { alternativesOf, isPrimitive, type Type } from "./types";

/** `undefined` if the type cannot be checked. The parts are resolved later, since they may contain the shape itself. */
export function compositeParts(
  type: Type,
  inside: (inner: Type, key?: string) => Value,
): { kind: Composite["kind"]; parts: () => object } | undefined {
  const entryOf = (key: string, inner: Type, optional: boolean, doc?: string): Entry => {
    const value = inside(inner, key);
    const isRequired = !optional && !value.undefinable;
    return { key, value, optional, requiredInInput: isRequired, requiredInOutput: isRequired, doc };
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
      // Assigning that key would set the result's prototype.
      if (type.properties.some(({ key }) => key === "__proto__")) return undefined;
      return {
        kind: "object",
        parts: () => ({
          entries: type.properties.map((each) => entryOf(each.key, each.type, each.optional, each.doc)),
        }),
      };
    case "record": {
      const { element, declaredAs } = type;
      const keys = alternativesOf(type.key);
      const record = (more: () => object): ReturnType<typeof compositeParts> => ({
        kind: "record",
        parts: () => ({ element: inside(element), numericKeys: false, declaredAs, ...more() }),
      });
      if (keys.some(({ rules }) => rules)) {
        if (!keys.every((key) => isPrimitive(key, "string"))) return undefined;
        const templates = keys.flatMap((key) => (key.kind === "primitive" && key.template) || []);
        return record(() => ({
          key: inside(type.key),
          templates: templates.length === keys.length ? templates : undefined,
        }));
      }
      const names = keys.flatMap((key) =>
        key.kind === "literal" && key.value !== "__proto__" ? [String(key.value)] : [],
      );
      if (names.length === keys.length) {
        return {
          kind: "object",
          parts: () => ({ entries: [...new Set(names)].map((key) => entryOf(key, element, type.partial)) }),
        };
      }
      const numericKeys = keys.every((key) => isPrimitive(key, "number"));
      if (!numericKeys && !keys.some((key) => isPrimitive(key, "string"))) return undefined;
      return record(() => ({ numericKeys }));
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
