/** Rules that keep generated names apart from the user's and from each other. */
import type { Node } from "@babel/types";
import type { Findings } from "../errors/findings";
import { quote } from "../errors/wording";
import type { Family, FamilyClass, Field, FileModel } from "../model/family";
import { generatedMethodNames } from "../model/generated-members";
import { isCallable } from "../model/methods";

/** Assigning to either would change what an instance is, rather than store a value. */
const RESERVED_KEYS = ["__proto__", "constructor"];

export function keysAreDistinct(family: Family, findings: Findings): void {
  const reported = new Set<Node>();
  const report: Findings["mistake"] = (node, ...rest) => {
    if (!reported.has(node)) findings.mistake(node, ...rest);
    reported.add(node);
  };
  for (const owner of family.classes) {
    const keys = userKeys(owner, family, report);
    const generated = generatedMethodNames(owner);
    generated.forEach((name, index) => {
      const clash = keys.get(name);
      if (clash) report(clash, `${quote(name)} collides with a method that ${owner.name} is given.`, "Rename it.");
      if (generated.indexOf(name) < index) {
        const variant = family.classes.find((each) => name === `into${each.name}`)!;
        report(variant.nameNode, `Two converters would be named ${name}.`, "Rename this class.");
      }
    });

    const setters = new Map<string, Field>();
    const fix = "Rename one, make the field readonly, or turn setters off: @boilermates(…, { setters: false }).";
    for (const field of owner.fields.values()) {
      const { setter, key, keyNode } = field;
      if (!setter) continue;
      const first = setters.get(setter);
      if (first) {
        report(
          keyNode,
          `${quote(first.key)} and ${quote(key)} would both get the setter ${setter}.`,
          fix,
          first.keyNode,
        );
      } else if (keys.has(setter) || generated.includes(setter)) {
        report(keyNode, `The setter of ${quote(key)} collides with ${owner.name}'s ${setter}.`, fix, keys.get(setter));
      }
      setters.set(setter, field);
    }
  }
}

function userKeys(owner: FamilyClass, family: Family, report: Findings["mistake"]): Map<string, Node> {
  const keys = new Map<string, Node>();
  for (const member of family.members.values()) {
    const field = owner.fields.get(member);
    // To TypeScript, self still has the members that were taken off it.
    if (!owner.members.has(member) && !owner.isSelf) continue;
    const { key, keyNode } = field ?? member;
    if (RESERVED_KEYS.includes(key) && (field || !isCallable(member) || member.kind === "arrow")) {
      report(
        keyNode,
        `${quote(key)} cannot be a field's key: JavaScript gives it a meaning of its own.`,
        "Use another key.",
      );
    } else if (keys.has(key)) {
      report(
        keyNode,
        `Two members of ${owner.name} have the key ${quote(key)}.`,
        "Give one of them another key.",
        keys.get(key),
      );
    }
    keys.set(key, keyNode);
  }
  return keys;
}

export function staticsAreFree(family: Family, findings: Findings, file: FileModel): void {
  const { self, declaration } = family;
  const isGenerated = (name: string, place: string): boolean =>
    self.generated.some((each) => each.name === name && each.place === place);
  const merged = file.declaration.bindings.get(self.name)?.namespaceMembers ?? [];
  for (const { name, node } of [
    ...declaration.statics.filter(({ name }) => isGenerated(name, "static")),
    ...merged.filter(({ name }) => isGenerated(name, "static") || isGenerated(name, "type")),
  ]) {
    findings.mistake(node, `${quote(name)} collides with the generated ${self.name}.${name}.`, "Rename it.");
  }
}

export function traitsAreDistinct({ traits, self }: Family, findings: Findings, file: FileModel): void {
  if (!file.declaration.typescript) return;
  const bySuffix = new Map(traits.map((trait) => [trait.suffix, trait]));
  for (const { member, suffix } of traits) {
    const other = bySuffix.get(`No${suffix}`)?.member;
    if (!other) continue;
    findings.mistake(
      other.keyNode,
      `${quote(member.key)} and ${quote(other.key)} would both get the trait ${self.name}.HasNo${suffix}.`,
      "Rename one. renameIn can keep the old key in the variants.",
      member.keyNode,
    );
  }
}
