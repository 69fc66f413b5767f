/** Warnings about the classes that a marked class holds or extends. They find more where the scope reaches other files. */
import type { Findings } from "../errors/findings";
import { listOf, quote } from "../errors/wording";
import type { ClassDeclaration } from "../model/declaration";
import type { Family, FamilyClass } from "../model/family";
import { type Held, heldBy, type Outline, type Scope } from "../model/outline";

export function relationsAreNested({ fields, classes, self }: Family, findings: Findings, scope: Scope): void {
  for (const member of fields) {
    const holders = classes.filter(
      (owner) => !owner.isSelf && owner.fields.has(member) && !owner.fields.get(member)!.mapping,
    );
    if (holders.length === 0 || member.type.kind === "primitive") continue;
    for (const [{ name, withheld }, certain] of guardedClasses(heldBy(member.type), scope)) {
      const report = (kind: "mistake" | "warning", owners: FamilyClass[]): void => {
        if (owners.length === 0) return;
        const names = owners.map((owner) => owner.name);
        const target = names.length === 1 ? quote(names[0]!) : `[${names.map(quote).join(", ")}]`;
        findings[kind](
          member.keyNode,
          `${self.name}.${member.key} carries a whole ${name} into ${listOf(names, "and")}, with its ${listOf(withheld, "and")}.`,
          `Convert it with @nestedIn(${target}, <a variant of ${name}>) or mapIn, or leave the field out. ` +
            `If all of it is meant, write @nestedIn(${target}, ${name}, ${name}).`,
        );
      };
      const promised = holders.filter(({ picked }) => picked && certain);
      report("mistake", promised);
      report(
        "warning",
        holders.filter((owner) => !promised.includes(owner)),
      );
    }
  }
}

/** The marked classes that withhold something, through any aliases and unmarked classes on the way. */
function guardedClasses(held: Held[], scope: Scope): Map<Outline, boolean> {
  const guarded = new Map<Outline, boolean>();
  const seen = new Set<Outline>();
  const pending = held.map((each) => ({ ...each, scope }));
  for (const { path, certain, scope } of pending) {
    const found = scope(path);
    if (!found || "package" in found) continue;
    const { outline } = found;
    if (outline.withheld.length > 0) guarded.set(outline, certain || (guarded.get(outline) ?? false));
    // A marked class answers for its own fields.
    if (outline.marked || seen.has(outline)) continue;
    seen.add(outline);
    const inner = [...outline.holds, ...(outline.base ? [{ path: outline.base, certain: true }] : [])];
    pending.push(...inner.map((each) => ({ path: each.path, certain: certain && each.certain, scope: found.scope })));
  }
  return guarded;
}

/** The base classes that can be read, nearest first, and the package that the next one comes from. */
function ancestry({ base }: ClassDeclaration, scope: Scope): { bases: Outline[]; package?: string } {
  const bases: Outline[] = [];
  let found = base && scope(base.path);
  while (found && "outline" in found && !bases.includes(found.outline)) {
    bases.push(found.outline);
    found = found.outline.base && found.scope(found.outline.base);
  }
  return { bases, package: found && "package" in found ? found.package : undefined };
}

const IF_MEANT = "If that is meant, add @inherited([]).";

export function basesAreAccountedFor({ declaration, members, self }: Family, findings: Findings, scope: Scope): void {
  if (!declaration.base || declaration.inherited.some(({ keys }) => keys.length === 0)) return;
  const { node } = declaration.base;
  const { bases } = ancestry(declaration, scope);
  const marked = bases.find((base) => base.marked);
  if (marked) {
    findings.warning(
      node,
      `${self.name} is marked and extends ${marked.name}, which is marked too. It inherits converters that know only the fields of ${marked.name}, and TypeScript may reject its statics.`,
      `Move the shared fields to an unmarked base of both, and name them with @inherited. ${IF_MEANT}`,
    );
  }
  if (!declaration.boilermates) return;
  const lost = [...new Set(bases.toReversed().flatMap(({ publicFields }) => publicFields))].filter(
    (key) => !members.has(key),
  );
  if (lost.length > 0 && !marked) {
    const keys = lost.length === 1 ? quote(lost[0]!) : `[${lost.map(quote).join(", ")}]`;
    findings.warning(
      node,
      `No inherited names ${listOf(lost, "or")}, which ${self.name} gets from ${bases[0]!.name}. A copy of a ${self.name} loses ${lost.length === 1 ? "it" : "them"}.`,
      `Add @inherited(${keys}), with markers for the variants that must not have ${lost.length === 1 ? "it" : "them"}. If the loss is meant, add @inherited([]).`,
    );
  }
  const masking = members.has("toJSON") ? undefined : bases.find(({ hasToJson }) => hasToJson);
  if (masking) {
    findings.warning(
      node,
      `${self.name} gets toJSON from ${masking.name}, and no variant does, so what it hides or masks is shown there.`,
      "Shape the variants with pick and mapIn, and then add @inherited([]) to say so.",
    );
  }
}

const SEQUELIZE = /^(sequelize(-typescript)?|@sequelize\/core)(\/|$)/;

export function settersLeaveSequelizeAlone({ declaration, self }: Family, findings: Findings, scope: Scope): void {
  const setters =
    declaration.base && declaration.setters === undefined
      ? [...self.fields.values()].filter(({ setter }) => setter)
      : [];
  if (setters.length === 0 || !SEQUELIZE.test(ancestry(declaration, scope).package ?? "")) return;
  const isInProject = ({ path }: Held): boolean => "outline" in (scope(path) ?? {});
  const holding = setters.filter(({ member }) => heldBy(member.type).length > 0);
  const likeliest = holding.find(({ member }) => heldBy(member.type).some(isInProject)) ?? holding[0] ?? setters[0]!;
  findings.warning(
    declaration.nameNode,
    `${self.name} is a Sequelize model. A generated setter such as ${likeliest.setter} takes the place of an association's own, and then saves nothing.`,
    "Add { structural: true } or { setters: false } to @boilermates. If no association has such a name, { setters: true } says so.",
  );
}
