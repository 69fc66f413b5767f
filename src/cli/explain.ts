import { describe } from "../errors/describe";
import { listOf, quote } from "../errors/wording";
import { isCheck, nestedParsersOf } from "../model/checks";
import { storedKeysOfAll } from "../model/class-tests";
import { requiredSteps } from "../model/conversions";
import type { Member } from "../model/declaration";
import type { Family, FamilyClass, Field, Step } from "../model/family";
import { isCallable, isMarked } from "../model/methods";
import { hasVariants, isView, needsContext, parses } from "../model/roles";
import { type Selected, selectionOf } from "../model/selection";
import type { Union } from "../model/unions";
import { inspectSource } from "../project/inspect";
import { describeWarning } from "../project/warnings";
import { literalValue } from "../syntax/ast";
import { isIdentifierName } from "../syntax/names";
import { readOneFile } from "./one-file";
import { markdownTable } from "./table";

const NOTHING = "-";

export function explainFile(paths: string[]): string {
  const { source, filename } = readOneFile("explain", paths);
  const { model, mistakesAcrossFiles: mistakes, warnings } = inspectSource(source, filename);
  for (const warning of warnings) console.error(`${describeWarning(warning, source, filename)}\n`);
  for (const mistake of mistakes) console.error(`${describe(mistake, source, filename)}\n`);
  return (
    [...model.families.flatMap(explainFamily), ...model.unions.map(explainUnion)].join("\n\n") ||
    `${filename} has no marked class.`
  );
}

function explainUnion({ declaration, members, views }: Union): string {
  const names = listOf(
    members.map(({ path }) => path.join(".")),
    "or",
  );
  return `${declaration.name} is one of ${names}${views ? `, by a row's ${keyText(views.key)}` : ""}.`;
}

function explainFamily(family: Family): string[] {
  const { classes, members } = family;
  const rows = [...members.values()].map((member) => [label(member), ...classes.map((owner) => cell(member, owner))]);
  const conversions = classes
    .flatMap((owner) => [...owner.conversions.values()])
    .filter(({ source, target }) => source !== target)
    .map((conversion) => [
      `${conversion.source.name} → ${conversion.target.name}`,
      keysOf(requiredSteps(conversion)),
      keysOf(conversion.missing.filter(({ target }) => !target.required)),
    ]);
  return [
    markdownTable(["member", ...classes.map(({ name }) => name)], rows),
    ...(conversions.length > 0 ? [markdownTable(["conversion", "needs", "may be given"], conversions)] : []),
    ...notes(family),
    ...validationNotes(family),
  ];
}

const keyText = (key: string): string => (isIdentifierName(key) ? key : quote(key));

function keysOf(steps: Step[]): string {
  return steps.map(({ target }) => keyText(target.key)).join(", ") || NOTHING;
}

function label({ key, keyKind, kind }: Member): string {
  return (keyKind === "plain" ? keyText(key) : key) + (kind === "method" || kind === "arrow" ? "()" : "");
}

function cell(member: Member, owner: FamilyClass): string {
  if (!owner.members.has(member)) return NOTHING;
  const field = owner.fields.get(member);
  if (owner.isSelf && member.pickedGetter) return field ? "✓ getter and setter" : "✓ getter";
  if (!field) return isCallable(member) ? "✓" : "✓ not converted";
  return `✓ ${[...traitsOf(field), ...rulesOf(field)].join(", ")}`.trimEnd();
}

function traitsOf(field: Field): string[] {
  const { key, member, mapping, optional, hasDefault } = field;
  const type = field.type.text ?? field.builtBy?.path.join(".");
  return [
    key !== member.key && `as ${keyText(key)}`,
    mapping && `${mapping.kind === "map" ? "mapped to" : "nested"} ${type}`,
    mapping?.kind === "nested" && mapping.by && `by ${keyText(mapping.by.name)}`,
    optional && "optional",
    hasDefault && "default",
    field.dropsNull && "not null",
    member.readonly && "readonly",
    member.markers.computed && "computed",
    member.columnType && "column",
    member.inheritance &&
      !member.columnType &&
      `inherited${member.inheritance.owner ? ` from ${member.inheritance.owner}` : ""}`,
    mapping?.kind === "nested" && mapping.isColumn && !member.columnType && "column",
  ].filter((trait) => typeof trait === "string");
}

function rulesOf(field: Field): string[] {
  const constraints = field.entry?.constraints.filter(({ key }) => key !== "message") ?? [];
  return constraints.map(({ key, value, choice }) => {
    const known = key === "trim" || key === "merge" ? undefined : (choice ?? literalValue(value));
    return known === undefined ? key : `${key} ${known}`;
  });
}

function validationNotes({ classes, declaration }: Family): string[] {
  return classes.flatMap(({ name, validation, parser, isOnlyBase, role }) => {
    if (!validation || !parser || role?.kind === "view") return [];
    if (isOnlyBase) {
      return [`${name} is abstract or generic, so it has no parse. Its validated subclasses apply its rules.`];
    }
    const details = [
      `${validation.rejectsUnknownKeys ? "rejects" : "drops"} unknown keys`,
      ...(validation.coerces ? ["reads text"] : []),
      ...(validation.coerces && validation.rejectsMissing ? ["implies no missing value"] : []),
      ...(parser.others ? ["keeps the keys of its index signature"] : []),
      ...parser.rules.map((rule) =>
        declaration.inheritedRules.has(rule)
          ? "applies a rule of its base"
          : `applies the rule on line ${rule.node.loc?.start.line}`,
      ),
    ];
    return [`${name} is validated: it ${listOf(details, "and")}.`];
  });
}

function selectedText(selected: Selected): string {
  if (selected.kind === "column") return keyText(selected.key);
  const inner =
    selected.kind === "views"
      ? listOf(
          selected.variants.map(({ known }) => known.name),
          "and",
        )
      : "every column";
  return `${keyText(selected.key)} (${inner})`;
}

function checkNotes(owner: FamilyClass, family: Family): string[] {
  const { name, hasChecks, parser } = owner;
  const held = nestedParsersOf(owner, family).flatMap(({ classes }) => classes.filter(needsContext));
  const places = [
    ...parser!.entries.filter(({ value }) => value.checks).map(({ key }) => keyText(key)),
    ...([...parser!.rules, ...parser!.mergedRules].some(isCheck) ? ["the class"] : []),
    ...new Set(held.map((known) => known.name).filter((each) => each !== name)),
  ];
  const { mergedRules } = parser!;
  const keys = storedKeysOfAll(mergedRules, family)?.map(keyText).join(", ") ?? "any field";
  return [
    ...(hasChecks ? [`${name}.for(context) runs the checks of: ${places.join(", ") || "its object types"}`] : []),
    ...(mergedRules.length > 0 ? [`${name}.against(current) runs the rules on the class, which read: ${keys}`] : []),
  ];
}

function notes(family: Family): string[] {
  const { self, classes, members, declaration } = family;
  const lines = classes.filter(parses).flatMap((owner) => checkNotes(owner, family));
  if (!hasVariants(declaration)) return lines;
  if (self.unbuildable) lines.push(`Nothing builds ${self.name}: ${self.unbuildable}.`);
  if (declaration.structural) {
    lines.push(`${self.name} is structural: from and applyTo read any object that is no variant as one.`);
  }
  for (const { name, picked, role, needsContext: hasFor, hasHoles } of classes) {
    if (role) {
      lines.push(
        `${name} is ${role.kind === "input" ? "an" : "a"} ${role.kind}${hasFor ? ", which needs a context" : ""}${hasHoles ? ", and with fills its type parameters" : ""}.`,
      );
    } else if (picked) lines.push(`${name} is picked: a field that is added later is not in it.`);
  }
  for (const { target, row } of self.conversions.values()) {
    if (!row || target.isSelf) continue;
    const keys = [...row.needs.keys()].map(({ key }) => keyText(key)).join(", ") || NOTHING;
    lines.push(
      `${target.name}.from(row) reads: ${row.needsInstance ? `an instance of ${self.name}, for its private or inherited state` : keys}`,
    );
  }
  for (const view of classes.filter(isView)) {
    const selection = selectionOf(view, family);
    const text =
      typeof selection === "string"
        ? selection
        : `${view.name}.select is: ${selection.map(selectedText).join(", ") || NOTHING}`;
    lines.push(text);
  }
  for (const patch of classes.filter(({ partial }) => partial)) {
    lines.push(`${patch.name}.applyTo(${self.name}) writes: ${keysOf(patch.patches.get(self)!)}`);
  }
  for (const member of members.values()) {
    if (
      !isCallable(member) ||
      !member.uses.escape ||
      member.pickedGetter ||
      isMarked(member) ||
      declaration.roleMarker
    ) {
      continue;
    }
    lines.push(
      `${label(member)} stays on ${self.name}: it lets this escape or uses super, on line ${member.uses.escape.loc?.start.line}.`,
    );
  }
  return lines;
}
