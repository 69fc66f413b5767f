/** The type of a field that holds values as they are sent. Its other parts keep their declared types, brands and enums included. */
import type { Field } from "../../model/family";
import { holdsWire, isComposite, type Shape, type Value, valuesIn, valueWith } from "../../model/parser";
import { pascalCase, variableNameFor } from "../../syntax/names";
import type { FamilyTypes } from "./family-types";
import { wireType } from "./input-types";
import { objectType, propertyName, unionOf } from "./text";

export function sentType(types: FamilyTypes, field: Field, declared: string): string {
  const { value } = field.entry ?? {};
  if (!value || !holdsWire(value)) return declared;
  const numbers = new Map<Shape, number>();
  const owners = new Map<string, object>();

  /** What `Sent` takes, for one place. The members of a union may each have a value there. */
  function howOf(values: Value[], isOpen: boolean): string {
    const shapes = [...new Set(values.flatMap(({ alternatives }) => alternatives.map(({ shape }) => shape)))];
    const wires = shapes.flatMap((shape) => (shape.kind === "sent" ? [wireType(types, field, shape.wire)] : []));
    const composites = shapes.filter(isComposite).filter((shape) => holdsWire(valueWith(shape)));
    const own = `[${unionOf([...new Set(wires)])}${isOpen || wires.length < shapes.length ? ', "or"' : ""}]`;
    if (composites.length === 0) return own;
    const inner = compositesOf(shapes, isOpen);
    return wires.length > 0 ? `${own} | ${inner}` : inner;
  }

  function compositesOf(shapes: Shape[], isOpen: boolean): string {
    const composites = shapes.filter(isComposite);
    const spell = (): string => partsOf(composites, isOpen || shapes.some(({ kind }) => kind === "class"));
    const named = composites.find(({ standsAlone }) => standsAlone);
    if (!named) return spell();
    const key =
      shapes
        .map((shape) => numbers.get(shape) ?? numbers.set(shape, numbers.size).size - 1)
        .sort()
        .join() + isOpen;
    if (!owners.has(key)) owners.set(key, {});
    const isRecursive = composites.some(({ recursive }) => recursive);
    return types.scope.alias(owners.get(key)!, variableNameFor(`${pascalCase(named.name)}Sent`), spell, isRecursive);
  }

  /** An index signature stands for every key, and so for those that are declared beside it. */
  function partsOf(shapes: Shape[], isOpen: boolean): string {
    const entries = shapes.flatMap((shape) => (shape.kind === "object" ? shape.entries : []));
    const hasAnyKey = shapes.some((shape) => shape.kind !== "object" || shape.signatures);
    if (hasAnyKey) return `{ [key: string]: ${howOf(shapes.flatMap(valuesIn), isOpen)} }`;
    const keys = new Set(entries.filter((entry) => holdsWire(entry.value)).map(({ key }) => key));
    const valuesAt = (key: string): Value[] => entries.filter((entry) => entry.key === key).map((entry) => entry.value);
    return objectType([...keys].map((key) => `${propertyName(key)}: ${howOf(valuesAt(key), isOpen)}`));
  }

  const how = howOf([value], false);
  const [{ shape }] = value.alternatives as [Value["alternatives"][number]];
  if (shape.kind !== "sent") return `${types.scope.helper("Sent")}<${declared}, ${how}>`;
  return unionOf([how.slice(1, -1), ...(value.nullable ? ["null"] : []), ...(value.undefinable ? ["undefined"] : [])]);
}
