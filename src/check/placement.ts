/** Rules about which classes a member is in. */
import type { Findings } from "../errors/findings";
import { listOf, quote } from "../errors/wording";
import type { Member } from "../model/declaration";
import { allDecoratorUses, isSelfOnly } from "../model/decorators";
import type { Family, FileModel } from "../model/family";
import { isPlacedIn } from "../model/fields";
import { isCallable, isMarked, isPinned } from "../model/methods";
import { hasVariants } from "../model/roles";
import { protecting } from "./edits";
import { hasSoundPlacement } from "./markers";

export function placementsAgree(family: Family, findings: Findings): void {
  if (!hasVariants(family.declaration)) return;
  for (const member of family.declaration.members) {
    const [first, ...others] = member.markers.placements;
    if (!first) continue;
    for (const { marker, node } of others) {
      if (marker === "notIn" && first.marker === "notIn") continue;
      const fix = "Keep one marker, and list all the classes in it.";
      findings.mistake(node, `${marker} and ${first.marker} contradict each other on ${member.key}.`, fix, first.node);
    }
    if (hasSoundPlacement(member, family) && !family.classes.some((owner) => isPlacedIn(member, owner))) {
      findings.mistake(
        first.node,
        `This leaves ${member.key} in no class.`,
        "Let one class keep it, or delete the member.",
      );
    }
  }
}

export function visibilityMatchesPlacement(family: Family, findings: Findings, file: FileModel): void {
  const { self, classes, declaration } = family;
  if (!hasVariants(declaration)) return;
  for (const member of declaration.members) {
    if ((!isMarked(member) && self.members.has(member)) || !hasSoundPlacement(member, family)) continue;
    const { key, keyNode, visibility } = member;
    const marker = member.markers.placements[0]?.node ?? keyNode;
    const isSent = isMarked(member) && classes.some((owner) => !owner.isSelf && isPlacedIn(member, owner));
    const holders = classes.filter((owner) => owner.members.has(member)).map(({ name }) => name);
    const selfLacks = !self.members.has(member) && holders.length > 0;
    const pinned = whyPinned(member);

    if (isSent && pinned) {
      findings.mistake(marker, `${key} cannot leave ${self.name}: ${pinned}.`, "Remove the marker.");
    } else if (selfLacks && member.origin !== "body") {
      const origin = member.origin === "parameter" ? "its constructor" : "its base class";
      const fix = `Let ${self.name} keep it, or declare it as a protected field in the class body.`;
      findings.mistake(marker, `${self.name} gets ${key} from ${origin}, so it cannot lack it.`, fix);
    } else if (isSent && !selfLacks && visibility !== "public" && !isCallable(member)) {
      const fix = `Make it public to share it, or leave ${self.name} out to give it to variants alone.`;
      findings.mistake(marker, `${key} is ${visibility} in ${self.name}, so it stays there and takes no part.`, fix);
    } else if (selfLacks && file.declaration.typescript && needsProtected(member)) {
      findings.mistake(
        keyNode,
        `${key} is in ${listOf(holders, "and")} but not in ${self.name}, so it must be declared protected.`,
        {
          advice:
            `Write: protected ${declarationText(member)}\n` +
            `That makes reading it from ${self.name} a type error. It is public in the variants that have it.`,
          edit: protecting(member),
        },
      );
    }
  }
}

function declarationText({ key, kind, optional, readonly, initialiser, annotation }: Member): string {
  if (kind === "method" || kind === "accessor") return `${kind === "accessor" ? "get " : ""}${key}(…)`;
  const mark = optional ? "?" : initialiser ? "" : "!";
  return `${readonly ? "readonly " : ""}${key}${mark}${annotation ? `: ${annotation.source}` : ""}${initialiser ? " = …" : ""};`;
}

/** A private helper follows the methods that call it, and no user of a variant sees it. */
function needsProtected(member: Member): boolean {
  return (
    member.visibility === "public" ||
    (member.visibility === "private" && isMarked(member) && member.keyKind === "plain")
  );
}

function whyPinned(member: Member): string | undefined {
  if (!isCallable(member)) return member.keyKind === "#private" ? "it is a # field" : undefined;
  if (!isPinned(member)) return undefined;
  return member.bodiless ? "it has no body" : "it uses a # name of another object";
}

export function computedFieldsAreNotOnSelf(family: Family, findings: Findings): void {
  for (const member of family.declaration.members) {
    const marker = member.markers.all.find(({ name }) => name === "computed");
    if (!marker || !family.self.members.has(member) || !hasSoundPlacement(member, family)) continue;
    const fix = "Add @onlyIn(…) with the variants that have it, and declare it protected.";
    findings.mistake(
      marker.node,
      `computed is for a field that ${family.self.name} lacks, but it has ${member.key}.`,
      fix,
    );
  }
}

export function decoratorsLandSomewhere({ declaration, self }: Family, findings: Findings): void {
  if (declaration.selfOnly.length === 0 && !declaration.roleMarker) return;
  for (const member of declaration.members) {
    for (const use of self.members.has(member) ? [] : allDecoratorUses(member)) {
      if (!isSelfOnly(use, declaration)) continue;
      const problem = `${declaration.roleMarker ? "Beside roles, this decorator stays" : "selfOnly keeps this decorator"} on ${self.name}, which lacks ${member.key}.`;
      findings.mistake(use.expression, problem, "Remove it, or send it to a variant with attrFor.");
    }
  }
}

export function wrappedDecoratorsStayOnSelf(
  { declaration, classes }: Family,
  findings: Findings,
  file: FileModel,
): void {
  if (declaration.selfOnly.length === 0) return;
  for (const member of declaration.members) {
    const copies = classes.filter((owner) => !owner.isSelf && owner.members.has(member)).map(({ name }) => name);
    for (const use of copies.length > 0 ? allDecoratorUses(member) : []) {
      if (use.only || isSelfOnly(use, declaration)) continue;
      const name = use.root;
      const wrapped = name && file.declaration.wrappedPackage(name, declaration.selfOnly);
      if (!wrapped) continue;
      findings.warning(
        use.expression,
        `${name} is built on ${wrapped}, and is copied to ${listOf(copies, "and")}, which selfOnly does not prevent.`,
        `${use.source ? `Add ${quote(use.source)} to selfOnly, or say` : "Say"} where it goes with @attrFor(${quote(declaration.name)}, …).`,
      );
    }
  }
}
