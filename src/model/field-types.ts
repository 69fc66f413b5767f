/** A field's type as one class has it: what reflection shows, decorators see and validation checks. */
import type * as t from "@babel/types";
import type { Annotation, Mapping, Member, NestedMapping } from "./declaration";
import { isNullish, alternativesOf, presentType, type Reference, type Type } from "./types";

export interface FieldType {
  tree: Type;
  /** As source text. Absent where the type is inferred. */
  text?: string;
  /** As syntax. */
  annotation?: t.Node;
  /** The name in `annotation` that stands for another class here. */
  substitution?: { name: t.Node; path: string[] };
}

export function resolveFieldType({ type, annotation }: Member, mapping: Mapping | undefined): FieldType {
  if (!mapping) return { tree: type, text: annotation && lineFeeds(annotation.source), annotation: annotation?.node };
  if (mapping.kind === "map") {
    return { tree: mapping.type, text: mapping.typeText.text, annotation: mapping.annotation };
  }
  const tree = withElement(type, mapping.to);
  const name = annotation && writtenName(mapping, elementOf(type).element, annotation);
  if (!name) return { tree };
  const { source, node } = annotation;
  const { path } = mapping.to;
  const text = source.slice(0, name.start! - node.start!) + path.join(".") + source.slice(name.end! - node.start!);
  return { tree, text: lineFeeds(text), annotation: node, substitution: { name, path } };
}

/** So that the output does not depend on how the file was checked out. */
const lineFeeds = (text: string): string => text.replace(/\r\n?/g, "\n");

export function isWrittenIn({ node }: Type, annotation: Annotation): boolean {
  return node.start! >= annotation.node.start! && node.end! <= annotation.node.end!;
}

/** There is none where an alias hides the class. */
function writtenName({ held }: NestedMapping, element: Type, annotation: Annotation): t.Node | undefined {
  const reference = held ?? (element.kind === "reference" ? element : undefined);
  return reference && isWrittenIn(reference, annotation) ? reference.nameNode : undefined;
}

/** A container that cannot be told from a class by looking at the value, as an array can. */
export type Container = "record" | "map" | "set" | "promise";

export interface Nesting {
  /** What is left inside the arrays and containers, less `null` and `undefined`. */
  element: Type;
  /** From the outside in. */
  containers: Container[];
  /** There is no array or container around it. */
  single: boolean;
}

export function elementOf(type: Type): Nesting {
  const around = new Set<Type>();
  const containers: Container[] = [];
  let element = presentType(type) ?? type;
  while ("element" in element && !around.has(element)) {
    around.add(element);
    if (element.kind !== "array") containers.push(element.kind);
    element = presentType(element.element) ?? element.element;
  }
  return { element, containers, single: around.size === 0 };
}

/** The type with a class in the place of its element. */
export function withElement(type: Type, by: { path: string[]; node: t.Node }, around = new Set<Type>()): Type {
  const { node } = type;
  const present = presentType(type);
  const reference: Reference = { kind: "reference", node, path: by.path, nameNode: by.node, arguments: [] };
  const inner =
    present && "element" in present && !around.has(present)
      ? { ...present, element: withElement(present.element, by, around.add(present)) }
      : reference;
  const nullish = alternativesOf(type).filter(isNullish);
  return nullish.length === 0 ? inner : { kind: "union", node, alternatives: [inner, ...nullish] };
}
