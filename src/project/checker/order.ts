/** Each version of the checker has its own order for a union's members, and 6 goes by what it happened to read first. */
import type { Described } from "../../read/types/answer";
import { compare } from "./declarations";

const DEPTH = 4;

/** Numbers by size, an enum's members as they came, and the rest by their outlines. */
export function sortUnions(types: Described[]): Described[] {
  const outlines = new Map<string, string>();
  const outlineOf = (at: number, depth: number): string => {
    const key = `${at} ${depth}`;
    if (!outlines.has(key)) {
      outlines.set(
        key,
        outline(types[at]!, (part) => (depth > 0 ? outlineOf(part, depth - 1) : "")),
      );
    }
    return outlines.get(key)!;
  };
  const sizeOf = (type: Described): number =>
    type.kind === "literal" && type.member === undefined && typeof type.value === "number"
      ? type.value
      : Number.MAX_VALUE;
  const keyOf = (at: number): string => ("member" in types[at]! && types[at].member ? "" : outlineOf(at, DEPTH));
  return types.map((type) => {
    if (type.kind !== "union") return type;
    const parts = type.parts.toSorted(
      (a, b) => compare(sizeOf(types[a]!), sizeOf(types[b]!)) || compare(keyOf(a), keyOf(b)),
    );
    return { ...type, parts };
  });
}

const MAX_LENGTH = 2000;

function outline(type: Described, of: (part: number) => string): string {
  if (type.kind === "literal") return `${typeof type.value} ${type.value}`;
  if (type.kind === "ruled") return `${of(type.type)} ${of(type.rules)}`;
  const parts =
    type.kind === "object"
      ? [...type.properties.map((each) => `${each.key}:${of(each.type)}`), ...type.signatures.flat().map(of)]
      : "parts" in type
        ? type.parts.map(of)
        : [];
  const { primitive, global, texts, declared } = type as Partial<Record<"primitive" | "global" | "texts", string>> & {
    declared?: { name: string };
  };
  const name = primitive ?? global ?? texts ?? declared?.name ?? "";
  return `${type.kind} ${name}(${(type.kind === "union" ? parts.sort() : parts).join()})`.slice(0, MAX_LENGTH);
}
