/** Rules about a marked class as a whole. */
import type { Findings } from "../errors/findings";
import { quote } from "../errors/wording";
import type { Family, FileModel } from "../model/family";
import { isBuiltInName, isTypeKeyword, isVariableName, pascalCase } from "../syntax/names";
import { exporting } from "./edits";

export function classIsReachable({ declaration }: Family, findings: Findings, file: FileModel): void {
  const { name, nameNode, node } = declaration;
  const fix = `Write: export class ${node.id?.name ?? "Order"} { … }`;
  if (!node.id) return findings.mistake(nameNode, "A marked class needs a name.", fix);
  if (!declaration.topLevel) {
    return findings.mistake(nameNode, `${name} must be a class declaration at the top level of the file.`, fix);
  }
  if (node.type === "ClassDeclaration" && node.declare) {
    return findings.mistake(nameNode, `${name} is only declared, so there is no class to expand.`, "Remove declare.");
  }
  if (file.declaration.typescript && isTypeKeyword(name)) {
    return findings.mistake(nameNode, `The companion cannot refer to a class named ${name}.`, "Rename the class.");
  }
  for (const parameter of declaration.typeParameters.filter((each) => isTypeKeyword(each.name))) {
    findings.mistake(
      parameter.node,
      `The companion cannot refer to a type parameter named ${parameter.name}.`,
      "Rename it.",
    );
  }
  const binding = file.declaration.bindings.get(name);
  const exportedAs = binding?.exportedAs ?? [];
  if (!file.declaration.typescript || exportedAs.includes(name)) return;
  const how =
    exportedAs.length === 0
      ? "is not exported"
      : exportedAs[0] === "default"
        ? "is a default export"
        : "is exported under another name";
  findings.mistake(nameNode, `${name} ${how}, and its companion can reach only a named export.`, {
    advice: fix,
    edit: binding && exporting(binding),
  });
}

export function variantNamesAreFree({ declaration }: Family, findings: Findings, file: FileModel): void {
  const { bindings, listedExports } = file.declaration;
  const allVariants = file.families.flatMap((family) => family.declaration.variants);
  for (const variant of declaration.variants) {
    const { name, node } = variant;
    const first = allVariants.find((other) => other.name === name)!;
    const clash =
      bindings.get(name)?.node ??
      listedExports.get(name) ??
      declaration.typeParameters.find((each) => each.name === name)?.node;
    if (!isVariableName(name) || isBuiltInName(name)) {
      const example = [pascalCase(name), declaration.name + pascalCase(name)].find(
        (each) => isVariableName(each) && !isBuiltInName(each),
      );
      const fix = `Use an identifier that the language does not reserve${example && name ? `, such as ${quote(example)}` : ""}.`;
      findings.mistake(node, `${quote(name)} cannot be the name of a class.`, fix);
    } else if (name === declaration.name) {
      findings.mistake(node, `${quote(name)} is the marked class itself.`, "List only the variants.");
    } else if (clash) {
      findings.mistake(
        node,
        `The variant ${quote(name)} collides with a name in this file.`,
        "Rename one of them.",
        clash,
      );
    } else if (first !== variant) {
      findings.mistake(node, `The variant ${quote(name)} is declared twice.`, "Remove or rename one.", first.node);
    }
  }
}

/** Only declared fields are converted, so a class written in the older style would lose all its data. */
export function fieldsAreDeclared({ declaration, fields, members }: Family, findings: Findings, file: FileModel): void {
  if (file.declaration.typescript || fields.length > 0 || declaration.hasBase) return;
  const use = declaration.ownConstructor?.uses.members.find(({ key }) => !members.has(key));
  if (!use) return;
  const problem = `${declaration.name} declares no fields, and what its constructor assigns takes no part.`;
  findings.mistake(use.node, problem, `Declare each field in the class body, as in: ${use.key};`);
}

/** To TypeScript, the keys `404` and `"404"` differ. */
export function keysAreNotNumbers({ members }: Family, findings: Findings, file: FileModel): void {
  for (const { key, keyNode, keyKind } of file.declaration.typescript ? members.values() : []) {
    if (keyKind !== "plain" || keyNode.type !== "NumericLiteral") continue;
    findings.mistake(keyNode, "The companion cannot refer to a numeric key.", {
      advice: `Write it in quotes: ${quote(key)}.`,
      edit: { start: keyNode.start!, end: keyNode.end!, text: quote(key) },
    });
  }
}
