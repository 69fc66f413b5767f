/** The little that one file's warnings need to know about the types of another. It holds no syntax, so many can be kept. */
import type { Member, UnmarkedType } from "./declaration";
import type { Family, FileModel } from "./family";
import { childrenOf, type Type } from "./types";

export interface Outline {
  name: string;
  marked: boolean;
  /** It is a marked class or a variant. */
  inFamily: boolean;
  validated: boolean;
  /** The fields that a marked class keeps from at least one of its variants. */
  withheld: string[];
  publicFields: string[];
  hasToJson: boolean;
  base?: string[];
  /** The names that a value of this type holds values of. */
  holds: Held[];
}

export interface Held {
  path: string[];
  /** False inside a generic type that may not store its argument, as `Id<Member>` does not. */
  certain: boolean;
}

/** Says what the names of one file stand for. */
export type Scope = (path: string[]) => Found | undefined;

export type Found = { outline: Outline; scope: Scope } | { package: string };

export function outlinesOf({ declaration, families }: FileModel): Map<string, Outline> {
  const outlines = [...declaration.unmarked.map(outlineOf), ...families.flatMap(familyOutlines)];
  return new Map(outlines.map((outline) => [outline.name, outline]));
}

function outlineOf({ name, members, base, type }: UnmarkedType): Outline {
  const fields = members.filter(
    ({ kind, keyKind, typesMethod }) => kind === "field" && keyKind === "plain" && !typesMethod,
  );
  return {
    name,
    marked: false,
    inFamily: false,
    validated: false,
    withheld: [],
    publicFields: fields.filter(({ visibility }) => visibility === "public").map(({ key }) => key),
    hasToJson: members.some(({ key }) => key === "toJSON"),
    base,
    holds: [...fields.map((field) => field.type), ...(type ? [type] : [])].flatMap(heldBy),
  };
}

function familyOutlines({ declaration, self, classes }: Family): Outline[] {
  const members = [...self.members];
  const isData = (member: Member): boolean =>
    member.kind === "field" && member.keyKind === "plain" && !member.typesMethod;
  const withheld = members.filter((member) => isData(member) && classes.some((owner) => !owner.members.has(member)));
  const own = outlineOf({ name: self.name, members, base: declaration.base?.path });
  return classes.map(({ name, isSelf, validation }) => ({
    ...(isSelf ? { ...own, marked: true, withheld: withheld.map(({ key }) => key) } : outlineOf({ name, members: [] })),
    inFamily: true,
    validated: validation !== undefined,
  }));
}

/** The ORMs' containers of related entities. */
const HOLDERS =
  /^(Collection|Ref|Reference|IdentifiedReference|LazyRef|Loaded\w*|PopulatedDoc|DocumentArray|HydratedDocument)$/;

export function heldBy(root: Type): Held[] {
  const held: Held[] = [];
  const reached = new Map([[root, true]]);
  for (const [type, certain] of reached) {
    if (type.kind === "reference") held.push({ path: type.path, certain });
    const stores = type.kind === "reference" ? HOLDERS.test(type.path.at(-1)!) : type.kind !== "unseen";
    for (const child of childrenOf(type)) if (!reached.has(child)) reached.set(child, certain && stores);
  }
  return held;
}

/** What one file shows by itself. */
export function localScope(file: FileModel): Scope {
  let outlines: Map<string, Outline> | undefined;
  const scope: Scope = ([name, ...rest]) => {
    const source = file.declaration.bindings.get(name!)?.import?.source;
    if (source !== undefined) return { package: source };
    const outline = rest.length === 0 ? (outlines ??= outlinesOf(file)).get(name!) : undefined;
    return outline && { outline, scope };
  };
  return scope;
}
