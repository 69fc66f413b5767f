/** Warnings about the classes that a marked class extends. */
import type { Findings } from "../errors/findings";
import { listOf, quote } from "../errors/wording";
import type { Family, FileModel } from "../model/family";
import { hasParsers, hasVariants, parses } from "../model/roles";
import { alternativesOf, type Type } from "../model/types";
import { SEQUELIZE } from "../read/types/known-names";
import { annotatedType, keyValue } from "../syntax/ast";

const IF_MEANT = "If that is meant, add @inherited([]).";

const isClosed = ({ declaration }: Family): boolean => declaration.inherited.some(({ keys }) => keys.length === 0);

/** Any other base that cannot be read is a warning, as an earlier release had it. */
export function rowCanBeRead({ declaration, self }: Family, findings: Findings): void {
  if (!declaration.hasBase || !(declaration.takesFields || (hasParsers(declaration) && !declaration.boilermates))) {
    return;
  }
  const { gap, columns } = declaration.inheritanceAt("followed");
  if (!gap || !columns) return;
  const fix = gap.fix ?? "Give it the type of one row.";
  findings.mistake(declaration.node.superClass!, `fieldsOf cannot give ${self.name} its fields: ${gap.text}.`, fix);
}

/** A validated class that has no variants takes all that its bases have. */
export function basesCanBeRead(family: Family, findings: Findings): void {
  const { declaration, self } = family;
  const node = declaration.node.superClass;
  if (!node || !hasParsers(declaration)) return;
  for (const loss of new Set(declaration.inheritanceLosses)) {
    if (!isClosed(family)) {
      findings.loss(
        node,
        loss,
        `Give ${self.name} that rule itself, name the fields that it takes with @inherited, and add @inherited([]).`,
      );
    }
  }
  const gap =
    declaration.boilermates || !declaration.validated || isClosed(family)
      ? undefined
      : declaration.inheritanceAt("followed").gap;
  if (!gap || gap.cause === "not followed") return;
  findings.loss(
    node,
    `A base of ${self.name} cannot be read, so parse neither checks nor keeps its fields: ${gap.text}.`,
    [
      gap.fix,
      `Declare the fields in ${self.name}, or name each with @inherited and a rule. Then add @inherited([]) to say that no other is wanted.`,
    ]
      .filter(Boolean)
      .join(" "),
  );
}

export function basesAreAccountedFor(family: Family, findings: Findings): void {
  const { declaration, members, self } = family;
  const node = declaration.node.superClass;
  if (!node || isClosed(family)) return;
  const { bases, fields, rules } = declaration.inheritanceAt("consulted");
  const marked =
    declaration.roleMarker && !declaration.validated ? undefined : bases.find(({ facts }) => facts?.converts);
  if (marked) {
    findings.warning(
      node,
      `${self.name} is marked and extends ${marked.name}, which is marked too. It inherits converters that know only the fields of ${marked.name}, and TypeScript may reject its statics.`,
      `Move the shared fields to a base of both that has no variants. ${IF_MEANT}`,
    );
  }
  if (!declaration.boilermates) return;
  const lost = marked || self.unbuildable ? [] : [...fields.values()].filter(({ key }) => !members.has(key));
  if (lost.length > 0) {
    const keys = lost.map(({ key }) => key);
    const [list, them] = keys.length === 1 ? [quote(keys[0]!), "it"] : [`[${keys.map(quote).join(", ")}]`, "them"];
    findings.warning(
      node,
      `No inherited names ${listOf(keys, "or")}, which ${self.name} gets from ${bases[0]?.name ?? lost[0]!.owner}. A copy of a ${self.name} loses ${them}.`,
      `Add @inherited(${list}), with markers for the variants that must not have ${them}. If the loss is meant, add @inherited([]).`,
    );
  }
  if (rules.length > 0 && declaration.validated && !marked) {
    findings.warning(
      node,
      `The tests on the class ${rules[0]!.holder} do not run in ${self.name}'s family.`,
      `Give ${self.name} rules of its own, and add @inherited([]).`,
    );
  }
  const masking = members.has("toJSON")
    ? undefined
    : bases.find(({ members }) => members.some(({ key }) => key === "toJSON"));
  if (masking) {
    findings.warning(
      node,
      `${self.name} gets toJSON from ${masking.name}, and no variant does, so what it hides or masks is shown there.`,
      "Shape the variants with pick and mapIn, and then add @inherited([]) to say so.",
    );
  }
}

export function settersLeaveSequelizeAlone({ declaration, self }: Family, findings: Findings): void {
  const setters =
    declaration.hasBase && declaration.setters === undefined
      ? [...self.fields.values()].filter(({ setter }) => setter)
      : [];
  if (setters.length === 0 || !SEQUELIZE.test(declaration.inheritanceAt("consulted").gap?.package ?? "")) return;
  const holdsClass = (type: Type): boolean =>
    alternativesOf(type).some(
      (each) => each.kind === "reference" || (each.kind === "array" && each.element.kind === "reference"),
    );
  const likeliest = setters.find(({ member }) => holdsClass(member.type)) ?? setters[0]!;
  findings.warning(
    declaration.nameNode,
    `${self.name} is a Sequelize model. A generated setter such as ${likeliest.setter} takes the place of an association's own, and then saves nothing.`,
    "Add { structural: true } or { setters: false } to @boilermates. If no association has such a name, { setters: true } says so.",
  );
}

/** A validated class has only the fields that it declares or inherits. */
export function mergedKeysAreDeclared(
  { self, declaration, members }: Family,
  findings: Findings,
  file: FileModel,
): void {
  if (!parses(self) || hasVariants(declaration)) return;
  const interfaces = file.declaration.bindings
    .get(self.name)
    ?.declarations.filter((each) => each.type === "TSInterfaceDeclaration");
  for (const each of interfaces?.flatMap(({ body }) => body.body) ?? []) {
    const isData = each.type === "TSPropertySignature" && annotatedType(each.typeAnnotation)?.type !== "TSFunctionType";
    const key = isData ? keyValue(each.key, each.computed) : undefined;
    if (key === undefined || members.has(key)) continue;
    findings.loss(
      each,
      `Only an interface gives ${self.name} its ${key}, so parse neither checks nor keeps that.`,
      "Declare it in the class.",
    );
  }
}
