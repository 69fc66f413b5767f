/** For a host that cannot be told what a file depends on: its output must not, though its errors and warnings may. */
import { Findings } from "../errors/findings";
import { listOf } from "../errors/wording";
import type { FamilyClass, Field, FileModel } from "../model/family";
import { type Shape, type Value } from "../model/parser";
import type { SourceFile } from "../read/file";
import { analyse, type Analysis, type HostRule } from "./analyse";

const ADVICE =
  "Babel cannot be told that one file depends on another. Run boilermates init, which sets imports: true, and see to " +
  "Babel's cache as docs/setup.md shows. Or use a route that tracks files: boilermates build, or /vite, /next, /nest, /loader, /esbuild, /jest or /register.";

/** `followed` is the analysis that did look into other files. Where the result differs from that, there is a warning. */
export function analyseUnfollowed(file: SourceFile, followed: Analysis, hostRule?: HostRule): Analysis {
  const { model } = analyse(
    { ...file, surroundings: { ...file.surroundings, followed: { refusal: ADVICE }, consulted: undefined } },
    hostRule,
  );
  const findings = new Findings();
  const others = new Map(classesOf(model).map((owner) => [owner.name, owner]));
  for (const owner of classesOf(followed.model)) compare(owner, others.get(owner.name)!, findings);
  return { ...followed, model, warnings: [...followed.warnings, ...findings.warnings()] };
}

const classesOf = ({ families }: FileModel): FamilyClass[] => families.flatMap(({ classes }) => classes);

function compare(followed: FamilyClass, unfollowed: FamilyClass, findings: Findings): void {
  const others = new Map([...unfollowed.fields.values()].map((field) => [field.key, field]));
  // Beside roles, self is left as it is.
  if (followed.isSelf && followed.generated.length === 0) return;
  const fields = [...followed.fields.values()];
  const lost = fields.filter(({ key }) => !others.has(key));
  const without = "since imports are not followed here";
  if (lost.length > 0) {
    const keys = listOf(
      lost.map(({ key }) => key),
      "and",
    );
    findings.loss(
      lost[0]!.member.keyNode,
      `${followed.name}.parse neither checks nor keeps its base's ${keys}, ${without}.`,
      ADVICE,
    );
  } else if (outlineOf(followed) !== outlineOf(unfollowed)) {
    findings.loss(followed.nameNode, `${followed.name} goes without its base's rules and options, ${without}.`, ADVICE);
  }
  if (followed.hasChecks && !unfollowed.hasChecks) {
    findings.loss(followed.nameNode, `${followed.name} holds a class with checks, and has no for, ${without}.`, ADVICE);
  }
  for (const field of fields.filter((each) => !lost.includes(each))) {
    const other = others.get(field.key)!;
    const { label, member } = field;
    if (checksOf(field) !== checksOf(other)) {
      findings.loss(member.keyNode, `${label} is not checked as its type and its base say, ${without}.`, ADVICE);
    } else if (formOf(field) !== formOf(other)) {
      const what = member.inheritance
        ? "counts as required and writable, whatever its base says"
        : "is converted as if its type hid no container";
      findings.loss(member.keyNode, `${label} ${what}, ${without}.`, ADVICE);
    }
  }
}

const outlineOf = ({ validation, parser }: FamilyClass): string => JSON.stringify([validation, parser?.rules.length]);

function formOf({ required, containers, holdsOne, nestedRole, member, owner }: Field): string {
  return JSON.stringify([
    required,
    containers,
    nestedRole,
    owner.partial && holdsOne,
    owner.partial && member.readonly,
  ]);
}

function checksOf(field: Field): string {
  const entry = field.entry;
  const seen = new Set<Shape>();
  const ofValue = ({ nullable, undefinable, alternatives }: Value): unknown[] => [
    nullable,
    undefinable,
    alternatives.map(({ shape, constraints }) => [ofShape(shape), constraints.map(({ key }) => key)]),
  ];
  const ofShape = (shape: Shape): unknown => {
    if (shape.kind === "literals") return shape.values.map(String);
    if (seen.has(shape)) return shape.kind;
    seen.add(shape);
    if (shape.kind === "object") return shape.entries.map(({ key, value }) => [key, ofValue(value)]);
    return [
      shape.kind,
      shape.kind === "tuple" ? shape.elements.map(ofValue) : "element" in shape && ofValue(shape.element),
    ];
  };
  return JSON.stringify(entry ? [entry.requiredInInput, ofValue(entry.value)] : null);
}
