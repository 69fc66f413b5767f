/** Rules about reflection. What involves another file is checked by the generated code, when it is first used. */
import type { Node } from "@babel/types";
import type { Findings } from "../errors/findings";
import { quote } from "../errors/wording";
import type { Family, FamilyClass, FileModel, ReflectedField } from "../model/family";
import { classInFile } from "../model/references";

export function reflectionOptionsAgree(family: Family, findings: Findings): void {
  for (const member of family.declaration.members) {
    const options = member.markers.reflection;
    if (!options) continue;
    const { node, skip, rename, flatten, meta } = options;
    if (!skip && !family.fields.includes(member)) {
      findings.mistake(
        node,
        `${member.key} is not reflected: only public fields with plain keys are.`,
        "Remove the marker.",
      );
    } else if ((skip || flatten) && (rename || meta.size > 0 || (skip && flatten))) {
      const problem = `${member.key} is ${skip ? "skipped" : "flattened"}, so its other options would do nothing.`;
      findings.mistake(node, problem, `Keep ${skip ? "skip" : "flatten"} alone, or remove it.`);
    } else if (flatten && member.markers.mappings.some(({ kind }) => kind === "map")) {
      findings.mistake(
        node,
        `${member.key} cannot be flattened, since mapIn gives it another type.`,
        "Use nestedIn instead.",
      );
    }
  }
}

export function flattenedClassesReflect(family: Family, findings: Findings, file: FileModel): void {
  for (const { flatten, field } of family.classes.flatMap(({ reflection }) => reflection ?? [])) {
    if (!flatten) continue;
    const isImported = file.declaration.bindings.get(flatten.path[0]!)?.import !== undefined;
    if (file.families.some(({ self, declaration }) => declaration.structural && self === classInFile(flatten, file))) {
      const problem = `${field.member.key} cannot be flattened: ${flatten.path[0]} is structural, so it has no fieldEntries.`;
      findings.mistake(flatten.node, problem, "Remove flatten, or that class's structural option.");
    }
    if (isImported || classInFile(flatten, file)?.reflection) continue;
    findings.mistake(
      flatten.node,
      `${field.member.key} cannot be flattened: ${flatten.path.join(".")} is not a @reflect class.`,
      "Put @reflect on that class, or remove flatten.",
    );
  }
}

export function reflectedNamesAreDistinct(family: Family, findings: Findings, file: FileModel): void {
  const reported = new Set<Node>();
  for (const owner of family.classes) {
    const names = new Map<string, Node>();
    const constants = new Map<string, Node>();
    for (const reflected of owner.reflection ?? []) {
      const node = reflected.flatten?.node ?? reflected.nameNode;
      const report = (problem: string, fix: string, other?: Node): void => {
        if (!reported.has(node)) findings.mistake(node, problem, fix, other);
        reported.add(node);
      };
      const { leaves, reached } = expand(reflected, file);
      if (reached.has(owner)) {
        report(
          `${owner.name}.${reflected.field.key} flattens ${owner.name} into itself.`,
          "Remove one flatten from the cycle.",
        );
        continue;
      }
      for (const { name, constant } of leaves) {
        if (names.has(name)) {
          report(
            `Two fields of ${owner.name} are reflected as ${quote(name)}.`,
            "Rename or skip one with @field.",
            names.get(name),
          );
        } else if (constants.has(constant)) {
          report(
            `Two fields would be ${owner.name}.Field.${constant}.`,
            "Give one another key, or skip it with @field.",
            constants.get(constant),
          );
        }
      }
      for (const { name, constant } of leaves) {
        names.set(name, node);
        constants.set(constant, node);
      }
    }
  }
}

/** The fields that one field stands for, as far as this file shows. */
function expand(start: ReflectedField, file: FileModel): { leaves: ReflectedField[]; reached: Set<FamilyClass> } {
  const pending = [start];
  const reached = new Set<FamilyClass>();
  for (const { flatten } of pending) {
    const inner = flatten && classInFile(flatten, file);
    if (!inner || reached.has(inner)) continue;
    reached.add(inner);
    pending.push(...(inner.reflection ?? []));
  }
  return { leaves: pending.filter(({ flatten }) => !flatten), reached };
}
