/** The codes that a file's rules give their issues, in the place of the built-in ones. */
import { stringValue } from "../syntax/ast";
import type { FileModel } from "./family";
import { type Shape, type Value, valuesIn } from "./parser";
import { parses } from "./roles";
import type { Constraint } from "./rules";

/** `"*"` stands for one that is no literal. */
export function ownCodesOf({ families }: FileModel): string[] {
  const parsers = families.flatMap(({ classes }) => classes.filter(parses)).map(({ parser }) => parser!);
  const values = new Set(parsers.flatMap(({ entries }) => entries.map(({ value }) => value)));
  for (const { alternatives } of values) {
    for (const { shape } of alternatives) for (const inner of partsOf(shape)) values.add(inner);
  }
  const constraints = [
    ...parsers.flatMap(({ entries }) => entries).flatMap((entry) => entry.constraints),
    ...parsers.flatMap(({ rules, mergedRules }) => [...rules, ...mergedRules]).flatMap((rule) => rule.constraints),
    ...[...values].flatMap(constraintsOn),
  ];
  return [...new Set(constraints.flatMap((each) => (each?.code ? (stringValue(each.code) ?? "*") : [])))].sort();
}

const partsOf = (shape: Shape): Value[] => [
  ...valuesIn(shape),
  ...(shape.kind === "sent" ? [shape.declared] : shape.kind === "record" && shape.key ? [shape.key] : []),
];

const constraintsOn = ({ alternatives, checks = [], fromText, merge }: Value): (Constraint | undefined)[] => [
  ...[...checks, fromText, ...(merge?.tests ?? [])],
  ...alternatives.flatMap(({ shape, constraints, namedBy }) => [
    ...constraints,
    namedBy,
    "constraint" in shape ? shape.constraint : undefined,
  ]),
];
