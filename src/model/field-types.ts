/** A field's type as one class has it: what reflection shows, decorators see and validation checks. */
import type * as t from "@babel/types";
import type { Annotation, ClassReference, Mapping, Member, NestedMapping } from "./declaration";
import { alternativesOf, isNullish, isPrimitive, presentType, type Reference, type Type, unionOf } from "./types";

export interface FieldType {
  /** As far as this file shows. */
  tree: Type;
  /** Through classes and imports. Asking for it may open files. */
  followed: () => Type;
  /** With the checker's help. Absent where a class stands in the place of what is declared. */
  checked?: () => Type;
  /** As source text. Absent where the type is inferred. */
  text?: string;
  /** As syntax. */
  annotation?: t.Node;
  /** The name in `annotation` that stands for another class here. */
  substitution?: { name: t.Node; path: string[] };
}

/** `builtBy` is the class that stands in the place of the declared type's element. */
export function resolveFieldType(
  member: Member,
  mapping: Mapping | undefined,
  builtBy: ClassReference | undefined,
): FieldType {
  const { type, annotation } = member;
  if (mapping?.kind === "map") {
    return {
      tree: mapping.type,
      followed: () => mapping.typeAt("followed"),
      checked: () => mapping.typeAt("checked"),
      text: mapping.typeText.text,
      annotation: mapping.annotation,
    };
  }
  const followed = (): Type =>
    builtBy ? withElement(nestedTypeOf(member), referenceTo(builtBy)) : member.typeAt("followed");
  if (!mapping) {
    const checked = builtBy ? undefined : (): Type => member.typeAt("checked");
    return {
      tree: type,
      followed,
      checked,
      text: annotation && lineFeeds(annotation.source),
      annotation: annotation?.node,
    };
  }
  const tree = withElement(type, referenceTo(mapping.to));
  const [shown, real] = [elementOf(type), elementOf(nestedTypeOf(member))];
  const isShown = shown.depth === real.depth;
  const name = annotation && isShown && writtenName(mapping, shown.element, annotation);
  if (!name) return { tree, followed };
  const { source, node } = annotation;
  const { path } = mapping.to;
  const text = source.slice(0, name.start! - node.start!) + path.join(".") + source.slice(name.end! - node.start!);
  return { tree, followed, text: lineFeeds(text), annotation: node, substitution: { name, path } };
}

/** The declared type of a nested field. Where `nestedIn` names its element, no file is opened to learn that that is a class. */
export function nestedTypeOf({ type, typeAt, markers }: Member): Type {
  const { element } = elementOf(type);
  return markers.mappings.some((mapping) => mapping.kind === "nested" && mapping.held === element)
    ? type
    : typeAt("followed");
}

export function withoutNull({ tree, followed, checked, text, ...syntax }: FieldType): FieldType {
  const without = (type: Type): Type =>
    unionOf(
      type.node,
      alternativesOf(type).filter((each) => !isPrimitive(each, "null")),
    );
  return {
    ...syntax,
    tree: without(tree),
    followed: () => without(followed()),
    checked: checked && (() => without(checked())),
    text: text && `Exclude<${text}, null>`,
  };
}

const referenceTo = ({ path, node }: ClassReference): Reference => ({
  kind: "reference",
  node,
  path,
  nameNode: node,
  arguments: [],
});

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
  /** How many arrays and containers are around it. */
  depth: number;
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
  return { element, containers, depth: around.size };
}

/** The type with a class in the place of its element. */
export function withElement(type: Type, by: Type, around = new Set<Type>()): Type {
  const { node } = type;
  const present = presentType(type);
  const inner =
    present && "element" in present && !around.has(present)
      ? { ...present, element: withElement(present.element, by, around.add(present)) }
      : by;
  const nullish = alternativesOf(type).filter(isNullish);
  return nullish.length === 0 ? inner : { kind: "union", node, alternatives: [inner, ...nullish] };
}
