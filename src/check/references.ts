/** Rules about names that generated code or the companion has to reach. */
import type { Findings } from "../errors/findings";
import { suggest } from "../errors/wording";
import type { Family, FileModel } from "../model/family";
import { elementOf, nestedTypeOf } from "../model/field-types";
import { classInFile, flattenedReferences, nestedReferences } from "../model/references";
import { resolveTypeScope } from "../model/type-scope";
import { exporting, importingAsValue } from "./edits";

export function classReferencesAreValues(family: Family, findings: Findings, file: FileModel): void {
  const { bindings } = file.declaration;
  const nested = nestedReferences(family);
  for (const reference of [...nested, ...flattenedReferences(family)]) {
    const name = reference.path[0]!;
    const binding = bindings.get(name);
    const local = classInFile(reference, file);
    if (binding?.import?.typeOnly) {
      const problem = `${name} is imported as a type only, but the generated code needs the class itself.`;
      findings.mistake(reference.node, problem, {
        advice: "Remove type from its import.",
        edit: importingAsValue(binding),
      });
    } else if (nested.includes(reference) && !binding && !local) {
      const known = [
        ...bindings.keys(),
        ...file.families.flatMap(({ classes }) => classes.slice(1).map(({ name }) => name)),
      ];
      // No edit: the closest name may be self, which would carry the value whole, where an import was missing.
      const hint = suggest(name, known);
      findings.mistake(
        reference.node,
        `${name} is not declared or imported here.`,
        hint.startsWith("Did") ? hint : "Import it.",
      );
    } else if (nested.includes(reference) && local?.unbuildable) {
      findings.mistake(reference.node, `${name} cannot be built: ${local.unbuildable}.`, "Leave this argument out.");
    }
  }
}

export function companionReachesItsTypes(file: FileModel, findings: Findings): void {
  if (!file.declaration.typescript) return;
  for (const { name, node } of resolveTypeScope(file).unreachable) {
    // An unexported marked class has its own error.
    if (file.families.some(({ self }) => self.name === name)) continue;
    findings.mistake(node, `The companion needs the type of ${name}, which this file does not export.`, {
      advice: `Export ${name}.`,
      edit: exporting(file.declaration.bindings.get(name)!),
    });
  }
}

export function nestedValuesAreAtHand({ fields, declaration }: Family, findings: Findings): void {
  for (const member of declaration.roleMarker ? [] : fields) {
    const { key, markers } = member;
    const nested = markers.mappings.find((mapping) => mapping.kind === "nested");
    if (!nested || !elementOf(nestedTypeOf(member)).containers.includes("promise")) continue;
    findings.mistake(
      nested.to.node,
      `${key} holds a Promise, which nestedIn cannot convert: a conversion returns at once, and cannot wait for it.`,
      `Keep ${key} on self with @onlyInSelf. Give the variant a field of its own, and pass the awaited value to from.`,
    );
  }
}
