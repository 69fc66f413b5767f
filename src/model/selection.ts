/** What a view's `from` reads of a row, which is what a query has to fetch. */
import type { Member, MemberUse } from "./declaration";
import { allDecoratorUses } from "./decorators";
import type { Family, FamilyClass, Field } from "./family";
import type { NestedVariant } from "./role-nesting";
import { nestedWithin } from "./roles";
import { alternativesOf, isPrimitive, typesWithin } from "./types";

export type Selected =
  | { key: string; kind: "column" }
  /** Code of the user's is given it, or it is sent whole, so any of its columns may be read. */
  | { key: string; kind: "relation" }
  | { key: string; kind: "views"; variants: NestedVariant[] };

/** Or a sentence that says why it cannot be known. */
export function selectionOf(view: FamilyClass, family: Family): Selected[] | string {
  const { needs, unknownReads } = family.self.conversions.get(view)!.row!;
  if (view.hasHoles) return `${view.name} has no select: it has a type parameter. Use that of the view which fills it`;
  const [unknown] = unknownReads;
  const selected = [...family.members.values()].flatMap((member): Selected[] => {
    if (!needs.has(member)) return [];
    const { key } = member;
    if (!isRelation(member, family)) return [{ key, kind: "column" }];
    const nesting = isReadWhole(member, view, family) ? undefined : view.fields.get(member)?.nesting?.();
    const isViewed = nesting && nesting.variants.length > 0 && !nesting.hasOthers;
    return [isViewed ? { key, kind: "views", variants: nesting.variants } : { key, kind: "relation" }];
  });
  const obstacle = unknown ? whyUnknown(unknown) : selected.flatMap((each) => obstaclesIn(each, view))[0];
  return obstacle === undefined ? selected : `${view.name} has no select: ${obstacle}`;
}

/** Code of the user's may read more of it than the view that is nested in it does. */
export function isReadWhole(member: Member, view: FamilyClass, { self }: Family): boolean {
  const { readByCode, unknownReads, uses } = self.conversions.get(view)!.row!;
  if (!readByCode.has(member)) return false;
  const { layers = [], variants = [], hasOthers } = view.fields.get(member)?.nesting?.() ?? {};
  const isSimple = layers.length <= 1 && layers.every(({ kind }) => kind === "array") && !hasOthers;
  const stored = isSimple && variants.length === 1 && unknownReads.length === 0 && variants[0]!.known.facts()?.stored;
  const isCovered = ({ inside }: MemberUse): boolean | undefined =>
    (layers.length > 0 ? inside?.ofElements : inside?.ofObject)?.every((key) => stored && stored.includes(key));
  return !stored || !uses.filter(({ key }) => key === member.key).every(isCovered);
}

function whyUnknown({ member }: Field): string {
  return member.pickedGetter
    ? `the getter ${member.key} does not show which columns it reads. Make it a computed field, with { reads: [...] }`
    : `the function of ${member.key} does not show which columns it reads. Give computed { reads: [...] }`;
}

function obstaclesIn(selected: Selected, view: FamilyClass): string[] {
  const { identity } = view.known();
  return (selected.kind === "views" ? selected.variants : []).flatMap(({ known }) => {
    if (!known.facts()?.selects) return [`${selected.key} nests ${known.name}, which has none`];
    return nestedWithin(known).some((each) => each.identity === identity)
      ? [`it contains itself, through ${selected.key}`]
      : [];
  });
}

/** `nestedIn` says so, in any variant. So does TypeORM's decorator, and an object that is declared beside a row's columns. */
function isRelation(member: Member, { declaration }: Family): boolean {
  const nested = member.markers.mappings.filter((each) => each.kind === "nested");
  if (nested.length > 0) return !nested.some(({ isColumn }) => isColumn);
  if (allDecoratorUses(member).some(({ root }) => /^(One|Many)To(One|Many)$/.test(root ?? ""))) return true;
  const holdsObjects = [...typesWithin(member.type)].some(({ kind }) =>
    ["reference", "unseen", "object"].includes(kind),
  );
  return declaration.takesFields && !member.columnType && holdsObjects;
}

/** The ORM types the column as any JSON, and the class says which. So a row from the ORM has to pass for the view's. */
export function isNarrowedJson({ columnType, inheritance }: Member): boolean {
  const alternatives = columnType && !inheritance ? alternativesOf(columnType()) : [];
  const isText = alternatives.some((each) => isPrimitive(each, "string"));
  return alternatives.some((each) => isPrimitive(each, "unknown") || (isText && each.kind === "record"));
}
