/** Rules about shared methods. */
import type { Findings } from "../errors/findings";
import type { Member, ThisUses } from "../model/declaration";
import type { Family, FamilyClass } from "../model/family";
import { isCallable, isMarked, isMethodOn, type Obstacle, obstacleTo } from "../model/methods";
import { hasSoundPlacement } from "./markers";

export function findObstacles(uses: ThisUses, owner: FamilyClass, family: Family): Obstacle[] {
  if (uses.members.length === 0) return [];
  const obstacles = new Map<string, Obstacle>();
  for (const use of uses.members) {
    const obstacle = obstacleTo(use, owner, family);
    const member = obstacle && family.members.get(obstacle.key);
    if (obstacle && !obstacles.has(obstacle.key) && (!member || hasSoundPlacement(member, family))) {
      obstacles.set(obstacle.key, obstacle);
    }
  }
  return [...obstacles.values()];
}

/** `this.total, which uses amount, which OrderRequest lacks` */
export function describeObstacle(
  obstacle: Obstacle,
  owner: FamilyClass,
  family: Family,
  seen = new Set<Member>(),
): string {
  const member = family.members.get(obstacle.key);
  if (member && isCallable(member) && !isMarked(member) && !seen.has(member)) {
    seen.add(member);
    const cause = findObstacles(member.uses, owner, family).find(({ key }) => !seen.has(family.members.get(key)!));
    if (cause) return `${member.key}, which uses ${describeObstacle(cause, owner, family, seen)}`;
    if (member.uses.escape) {
      return `${member.key}, which lets this escape and so is not in ${owner.name} unless it is marked too`;
    }
  }
  const { key, reason } = obstacle;
  return reason === "absent" ? `${key}, which ${owner.name} lacks` : `${key}, which is ${reason} in ${owner.name}`;
}

export function markedMethodsHaveWhatTheyUse(family: Family, findings: Findings): void {
  for (const method of family.members.values()) {
    if (!isCallable(method) || !isMarked(method) || !hasSoundPlacement(method, family)) continue;
    for (const owner of family.classes.filter((each) => each.members.has(method) && isMethodOn(method, each))) {
      for (const obstacle of findObstacles(method.uses, owner, family)) {
        findings.mistake(
          obstacle.use.node,
          `${method.key} is sent to ${owner.name}, but it uses ${describeObstacle(obstacle, owner, family)}.`,
          `Keep ${method.key} out of ${owner.name}, or give ${owner.name} what it uses, unchanged.`,
        );
      }
    }
  }
}

export function methodsHaveAClass(family: Family, findings: Findings): void {
  const { classes } = family;
  for (const method of family.members.values()) {
    if (!isCallable(method) || isMarked(method) || classes.some(({ members }) => members.has(method))) continue;
    const reasons = classes.map((owner) => {
      const [obstacle] = findObstacles(method.uses, owner, family);
      return obstacle && describeObstacle(obstacle, owner, family);
    });
    if (!reasons[0]) continue;
    const stays = reasons.includes(undefined) ? ". The way that it uses this keeps it out of the variants" : "";
    findings.mistake(
      method.keyNode,
      `No class can have ${method.key}(). It uses ${reasons.filter(Boolean).join("; ")}${stays}.`,
      stays ? "Send it to a variant with @onlyIn(…)." : "Use only members that one class has together.",
    );
  }
}
