/** Rules about variants with roles. */
import type { Findings } from "../errors/findings";
import { correction, listOf, quote } from "../errors/wording";
import type { Family, Field, FileModel } from "../model/family";
import { guardedWithin } from "../model/holdings";
import { nothingInherited } from "../model/inheritance";
import { hasRoles, isView, needsContext, unreadIn } from "../model/roles";

export function rolesStandAlone({ declaration, self }: Family, findings: Findings): void {
  const { roleMarker, boilermates, markers, roles, validations } = declaration;
  if (!roleMarker) return;
  if (boilermates) {
    const fix = "Keep one kind. Declare each variant with input, patch or view, or all of them with boilermates.";
    return findings.mistake(roleMarker, `${self.name} has both roles and @boilermates.`, fix, boilermates);
  }
  for (const { name, node } of markers.filter((each) => each.name === "pick" || each.name === "partial")) {
    findings.mistake(
      node,
      `${name} is for @boilermates.`,
      name === "pick" ? "List the keys in the role." : "Declare the variant with patch.",
    );
  }
  for (const { name, node } of validations.flatMap(({ classes }) => classes)) {
    if (!roles.some((role) => role.name.name === name)) continue;
    findings.mistake(
      node,
      `Beside roles, validated is for ${self.name} alone.`,
      `Remove it here. An input or a patch is validated already, and takes its options last.`,
    );
  }
}

export function rolesSeeTheirBase({ declaration, self }: Family, findings: Findings): void {
  const { gap, columns } = declaration.roles.some(({ kind }) => kind !== "view")
    ? declaration.inheritanceAt("followed")
    : nothingInherited();
  if (gap?.cause !== "not followed" || columns) return;
  findings.mistake(
    declaration.node.superClass!,
    `The inputs and patches of ${self.name} need the fields of its base, but ${gap.text}.`,
    gap.fix!,
  );
}

export function nestedRolesFit({ classes }: Family, findings: Findings): void {
  for (const field of classes.flatMap(({ fields }) => [...fields.values()])) {
    const { owner, label, mapping, nesting } = field;
    for (const { reference, why } of nesting?.().problems ?? []) {
      findings.mistake(
        reference.node,
        `${label} cannot be nested: ${why.text}.`,
        why.fix || "Name a variant, or the class itself.",
      );
    }
    for (const { reference, known } of nesting?.().variants ?? []) {
      if (known.role === undefined || (known.role === "view") === isView(owner)) continue;
      findings.mistake(
        reference.node,
        `${owner.name} is ${article(owner.role!.kind)}, and ${known.name} is ${article(known.role)}, which goes the other way.`,
        `Name ${isView(owner) ? "a view" : "an input or a patch"} here.`,
      );
    }
    if (mapping?.kind !== "nested") continue;
    if (owner.role && mapping.back) {
      findings.mistake(
        mapping.back.node,
        "In a role, nestedIn takes no third argument.",
        "Remove it. The way back is known.",
      );
    } else if (!owner.role && mapping.variants.length > 1) {
      findings.mistake(
        mapping.variants[1]!.node,
        "In a @boilermates family, nestedIn takes one variant.",
        "Use mapIn, or declare the variants with roles.",
      );
    } else if (!owner.role && field.nestedRole === "view" && needsContext(mapping.known()!)) {
      findings.mistake(
        mapping.to.node,
        `${mapping.to.path.join(".")} needs a context, which only a view can hand it.`,
        `Declare ${owner.name} with view.`,
      );
    }
  }
}

const article = (role: string): string => `${role === "input" ? "an" : "a"} ${role}`;

export function computedFieldsHaveAView({ declaration, classes, fields, members }: Family, findings: Findings): void {
  for (const member of fields) {
    const { computed, all } = member.markers;
    if (!computed) continue;
    const { node } = all.find(({ name }) => name === "computed")!;
    for (const { key: name, node: given } of computed.reads ?? []) {
      if (given.type !== "StringLiteral" || members.has(name) || declaration.baseKeys.has(name)) continue;
      const fix = correction({ name, node: given }, [...members.keys()]);
      findings.mistake(given, `${declaration.name} has no member ${quote(name)} to read.`, fix);
    }
    if (!hasRoles(declaration)) {
      if (computed.context?.isDemanded) {
        findings.warning(
          node,
          `Only a view hands ${member.key} a context.`,
          "Remove the second parameter, or declare the variant with view.",
        );
      }
      continue;
    }
    const verdict = computed.takesContext();
    if (typeof verdict === "object") {
      findings.mistake(node, `The function of ${member.key} cannot be read: ${verdict.text}.`, verdict.fix!);
    }
    const others = classes
      .filter((owner) => !owner.isSelf && !isView(owner) && owner.fields.has(member))
      .map(({ name }) => name);
    if (others.length === 0) continue;
    findings.mistake(
      node,
      `${member.key} is computed, but in ${listOf(others, "and")} a client would send it.`,
      "Keep it to the views.",
    );
  }
}

/** A view sees to the classes that it can read as it is resolved. What `type: "any"` hides is passed on whole. */
export function viewsPassOnNoSecret({ classes }: Family, findings: Findings, file: FileModel): void {
  for (const { field, constraints } of classes.filter(isView).flatMap(({ parser }) => parser!.entries)) {
    if (field.mapping || !constraints.some(({ key, choice }) => key === "schema" || choice === "any")) continue;
    const meant = field.nesting?.().whole;
    for (const { name, withheld } of meant?.size ? [] : guardedWithin(field.member.typeAt("followed"), file)) {
      findings.mistake(field.member.keyNode, ...explainWhole(field, name, withheld));
    }
  }
}

export function explainWhole(
  { label, owner }: Field,
  name: string,
  withheld: string[],
): [problem: string, fix: string] {
  const target = quote(owner.name);
  return [
    isView(owner)
      ? `${label} carries a whole ${name} into ${owner.name}, with its ${listOf(withheld, "and")}.`
      : `${label} lets a client of ${owner.name} send a whole ${name}, with its ${listOf(withheld, "and")}.`,
    `Convert it with @nestedIn(${target}, <${isView(owner) ? "a view" : "an input"} of ${name}>) or mapIn, or leave the field out. If all of it is meant, write @nestedIn(${target}, ${name}).`,
  ];
}

export function viewsReadBackWhatTheyNest({ classes }: Family, findings: Findings): void {
  for (const owner of classes.filter(({ role }) => role?.fromJSON)) {
    for (const { field, known } of unreadIn(owner)) {
      findings.mistake(
        field.member.keyNode,
        `${owner.name}.fromJSON cannot read ${field.label}, since ${known.name} cannot be read back.`,
        known.role === "view"
          ? `Give ${known.name} the option fromJSON: true too.`
          : `Name ${known.name} in a @validated on its own class.`,
      );
    }
  }
}
