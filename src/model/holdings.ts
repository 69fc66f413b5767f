/** The marked classes that a value may hold whole, for the warning about relations. */
import { factsOf } from "./class-facts";
import type { Member } from "./declaration";
import type { FileModel } from "./family";
import { type Reference, type Type, childrenOf } from "./types";

export interface Holding {
  name: string;
  /** The fields that it keeps from at least one of its variants. */
  withheld: string[];
  /** False inside a generic type that may not store its argument, as `Id<Member>` does not. */
  certain: boolean;
  /** Only another file shows it. */
  isForeign: boolean;
}

interface Way {
  certain: boolean;
  isForeign: boolean;
}

export function holdingsOf(member: Member, file: FileModel): Holding[] {
  const { inheritance } = member;
  const start = { certain: true, isForeign: inheritance?.isForeign ?? false };
  // What is made of an imported type, as by `Partial`, is not certain to hold what that type does.
  const mayBeCertain =
    inheritance?.isPicked === true || [...referencesIn(member.type, start).values()].some(({ certain }) => certain);
  const found = new Map<string, Holding>();
  for (const [reference, way] of referencesIn(member.typeAt("consulted"), start, file)) {
    const facts = factsFor(reference, file);
    if (!facts?.withheld.length) continue;
    const { self: name, withheld } = facts;
    const certain = way.certain && mayBeCertain;
    const isForeign = way.isForeign || reference.foreign !== undefined;
    const other = found.get(name);
    if (!other || (certain && (!other.certain || !isForeign))) found.set(name, { name, withheld, certain, isForeign });
  }
  return [...found.values()];
}

/** The marked classes that keep something back, and that a value of the type is certain to hold. */
export function guardedWithin(type: Type, file: FileModel): Pick<Holding, "name" | "withheld">[] {
  return [...referencesIn(type, { certain: true, isForeign: false }, file)].flatMap(([reference, { certain }]) => {
    const facts = certain ? factsFor(reference, file) : undefined;
    return facts?.withheld.length ? [{ name: facts.self, withheld: facts.withheld }] : [];
  });
}

function factsFor(
  { foreign, path, file: writtenIn }: Reference,
  { families }: FileModel,
): ReturnType<typeof factsOf> | undefined {
  if (foreign) return foreign.facts;
  const family = writtenIn || path.length > 1 ? undefined : families.find(({ self }) => self.name === path[0]);
  return family && factsOf(family.self, family);
}

/** With a `file`, it looks inside unmarked classes. A marked one answers for its own fields. */
function referencesIn(root: Type, start: Way, file?: FileModel): Map<Reference, Way> {
  const references = new Map<Reference, Way>();
  const ways = new Map<Type, Way>();
  const doubtful = new Set<Type>();
  const pending: [Type, Way][] = [[root, start]];
  for (const [type, given] of pending) {
    const way = doubtful.has(type) ? { ...given, certain: false } : given;
    if (ways.has(type) && (ways.get(type)!.certain || !way.certain)) continue;
    ways.set(type, way);
    const visit = (types: Type[], certain: boolean, isForeign = false): void => {
      for (const each of types) {
        pending.push([each, { certain: way.certain && certain, isForeign: way.isForeign || isForeign }]);
      }
    };
    const isClass = type.node.type === "ClassDeclaration";
    if (type.kind === "reference") {
      references.set(type, way);
      visit(type.arguments, type.storesArguments === true);
      if (file && type.asObject && type.why) visit([type.asObject()], true);
    } else if (type.kind === "alias") {
      const { target, imported } = type;
      const args = target.kind === "alias" && !imported?.arguments.includes(target) ? (imported?.arguments ?? []) : [];
      for (const each of args) doubtful.add(each);
      visit(args, false);
      visit([target], !imported?.isFromPackage(), type.file !== undefined);
    } else {
      visit(childrenOf(type), (type.kind !== "unseen" && type.kind !== "indexed") || isClass);
      if (type.kind === "object") visit(type.madeFrom ?? [], isClass);
    }
  }
  return references;
}
