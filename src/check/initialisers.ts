/** Rules that keep an initialiser meaning the same in every class that runs it. */
import type { Findings } from "../errors/findings";
import { quote } from "../errors/wording";
import type { Member } from "../model/declaration";
import type { Family, FamilyClass, Slot } from "../model/family";
import { isBuilt } from "../model/generated-members";
import { isMarked } from "../model/methods";
import { describeObstacle, findObstacles } from "./methods";

export function defaultsWorkInEveryClass(family: Family, findings: Findings): void {
  for (const owner of family.classes) {
    for (const slot of owner.slots.values()) {
      if (!owner.isSelf && (slot.field?.hasDefault ?? slot.member.kind === "field")) {
        checkVariantDefault(slot.member, owner, family, findings);
      }
      if (slot.reads.length > 0 && isBuilt(owner, family)) checkOrder(slot, owner, family, findings);
    }
  }
}

function checkVariantDefault(member: Member, owner: FamilyClass, family: Family, findings: Findings): void {
  const { key, uses, readsParameter } = member;
  if (uses.members.length === 0 && !uses.escape && !uses.foreignPrivate && !readsParameter) return;
  const fix = `Keep ${key} out of ${owner.name}, or drop its default there with @optionalIn(${quote(owner.name)}).`;
  for (const obstacle of findObstacles(uses, owner, family)) {
    // The emitter follows a renamed key in `this.key`, but not behind a setter or in a pattern.
    if (
      obstacle.reason === "renamed" &&
      obstacle.use.key === obstacle.key &&
      obstacle.use.node.type === "MemberExpression"
    ) {
      continue;
    }
    findings.mistake(
      obstacle.use.node,
      `The default of ${key} uses ${describeObstacle(obstacle, owner, family)}.`,
      fix,
    );
  }
  const escape = uses.foreignPrivate ?? (isMarked(member) ? undefined : uses.escape);
  if (escape) {
    const problem = `The default of ${key} relies on all of ${family.self.name}, so it cannot run in a variant.`;
    findings.mistake(escape, problem, `Mark ${key} @onlyInSelf, or read the fields that it needs one by one.`);
  }
  if (readsParameter) {
    const problem = `The default of ${key} reads the constructor parameter ${readsParameter.name}, which ${owner.name} does not have.`;
    findings.mistake(readsParameter.node, problem, fix);
  }
}

function checkOrder(slot: Slot, owner: FamilyClass, { declaration }: Family, findings: Findings): void {
  const { member, reads, inPlace } = slot;
  for (const read of reads) {
    const other = owner.slots.get(read);
    // Self's constructor is handed its parameter properties, so they are there from the start.
    if (!other || (owner.isSelf && read.origin === "parameter")) continue;
    const node = member.uses.members.find(({ key }) => key === read.key)?.node ?? member.keyNode;
    if (inPlace && (other.field || !other.inPlace)) {
      const cause = owner.generatedConstructor
        ? `${member.key} has to stay a class field`
        : declaration.roleMarker
          ? `into fills ${owner.name} only after it is made`
          : `${owner.name} has a constructor or a base class`;
      findings.mistake(
        node,
        `The initialiser of ${member.key} reads ${read.key}, but would run before ${owner.name} is given that value, because ${cause}.`,
        `Make ${member.key} a getter, or give it an initialiser that does not read this.`,
      );
    } else if (!inPlace && read.origin !== "inherited" && read.keyNode.start! > member.keyNode.start!) {
      const problem = `The initialiser of ${member.key} reads ${read.key}, which is declared after it.`;
      findings.mistake(node, problem, `Move ${read.key} above ${member.key}.`);
    }
  }
}

export function selfCanInitialise(family: Family, findings: Findings): void {
  const { self, declaration } = family;
  const code = [...self.slots.values()]
    .filter(({ member }) => member.kind === "field")
    .map(({ member }) => ({ uses: member.uses, what: `The initialiser of ${member.key}` }));
  if (declaration.ownConstructor) code.push({ uses: declaration.ownConstructor.uses, what: "The constructor" });
  for (const { uses, what } of code) {
    for (const obstacle of findObstacles(uses, self, family)) {
      const fix = `Let ${self.name} have ${obstacle.key}, or do without it here.`;
      findings.mistake(obstacle.use.node, `${what} uses ${describeObstacle(obstacle, self, family)}.`, fix);
    }
  }
}
