/** The fields and rules of its bases that take part in a marked class. */
import type * as t from "@babel/types";
import { listOf, quote } from "../errors/wording";
import type { ClassDeclaration, Member, Named } from "../model/declaration";
import type { BaseField, CarriedRule, Inheritance } from "../model/inheritance";
import { hasParsers, hasRoles } from "../model/roles";
import type { Rule } from "../model/rules";
import { type Sight, unseen } from "../model/types";
import { applyMemberMarkers } from "./apply-markers";
import { carriedRule } from "./carried-rules";
import type { ReadContext } from "./context";
import { restrict } from "./mapped-classes";
import { takeMarker } from "./marker-use";
import { bySight, newMember } from "./members";

/** Those that `inherited` or `pick` names. A validated class that has no variants takes the others too. */
export function readInherited(declaration: ClassDeclaration, tabled: Named[], context: ReadContext): Member[] {
  const members = readTaken(declaration, tabled, context);
  // A class that may have no such base opens no file to find out.
  const asks = declaration.takesFields || (declaration.hasBase && hasRoles(declaration));
  const columns = asks ? declaration.inheritanceAt("followed").columns : undefined;
  for (const member of [...members, ...declaration.members]) member.columnType = columns?.get(member.key)?.type;
  return members;
}

function readTaken(declaration: ClassDeclaration, tabled: Named[], context: ReadContext): Member[] {
  const named = readNamedKeys(declaration, context);
  if (!declaration.hasBase) return named;
  if (declaration.boilermates) return [...named, ...readPickedKeys(declaration, named, context)];
  if (!hasParsers(declaration)) return named;

  const isClosed = !hasRoles(declaration) && declaration.inherited.some(({ keys }) => keys.length === 0);
  const own = new Set(declaration.members.map(({ key }) => key));
  const byKey = new Map(named.map((member) => [member.key, member]));
  const all = declaration.inheritanceAt("followed");
  const { fields, rules, options, losses } = isClosed ? restrict(all, (key) => own.has(key) || byKey.has(key)) : all;
  const node = declaration.node.superClass!;
  // Where the row cannot be read, the keys that are named stand for it. That is how another file sees the class.
  const mentioned = [...declaration.picks.flatMap(({ keys }) => keys), ...tabled];
  const keys = all.columns && all.gap ? mentioned.map(({ name }) => name) : [];
  const placeOf = (key: string): t.Node =>
    (all.columns?.has(key) && mentioned.find(({ name }) => name === key)?.node) || node;
  // Such a key is often one that a mixin sets, so a client gets to send it only where something names it.
  const merged = hasRoles(declaration)
    ? []
    : [...fields.values()].flatMap(({ key, isMerged }) => (isMerged && !own.has(key) && !byKey.has(key) ? key : []));
  if (merged.length > 0) {
    declaration.inheritanceLosses.push(
      `Only an interface gives its base ${listOf(merged, "and")}, so parse neither checks nor keeps that.`,
    );
  }
  const members = [...new Set([...fields.keys(), ...keys])]
    .filter((key) => !own.has(key) && !merged.includes(key))
    .map((key) => byKey.get(key) ?? inheritedMember({ name: key, node: placeOf(key) }, "implicit", declaration));
  declaration.rules.unshift(...rules.flatMap((rule) => carry(rule, declaration)));
  if (declaration.validated) declaration.validations.unshift({ classes: [], options });
  declaration.inheritanceLosses.push(...losses);
  const taken = [...members, ...named.filter((member) => !members.includes(member))];
  return [...taken, ...readPickedKeys(declaration, taken, context)];
}

function readNamedKeys(declaration: ClassDeclaration, context: ReadContext): Member[] {
  const members: Member[] = [];
  const sites = new Map(declaration.inherited.length > 0 ? context.sites : []);
  for (const { keys, markers } of declaration.inherited) {
    for (const key of keys) {
      const member = inheritedMember(key, "inherited", declaration);
      // Reading a marker uses it up, and several keys may share one.
      member.looseDecorators.push(...applyMemberMarkers(member, markers, { ...context, sites: new Map(sites) }));
      const first = [...members, ...declaration.members].find((other) => other.key === key.name);
      if (!declaration.hasBase) {
        const problem = `${declaration.name} extends nothing, so it cannot inherit ${quote(key.name)}.`;
        context.findings.mistake(key.node, problem, "Add the extends clause, or declare the field in the class.");
      } else if (first) {
        context.findings.mistake(key.node, `${quote(key.name)} is declared twice.`, "Keep one.", first.keyNode);
      } else if (isOtherMember(key.name, declaration.inheritanceAt("own"))) {
        const problem = `${quote(key.name)} is not a public field of the base class.`;
        context.findings.mistake(key.node, problem, "Only public fields can take part. Remove the marker.");
      } else {
        members.push(member);
      }
    }
    for (const marker of keys.length > 0 ? markers : []) takeMarker(marker, context);
  }
  return members;
}

function isOtherMember(key: string, { fields, bases }: Inheritance): boolean {
  return !fields.has(key) && bases.some(({ members }) => members.some((member) => member.key === key));
}

/** Such a field is in self and in the variants that pick it, so that no other variant gains one. */
function readPickedKeys(declaration: ClassDeclaration, named: Member[], context: ReadContext): Member[] {
  const known = new Set([...named, ...declaration.members].map(({ key }) => key));
  const keys = declaration.picks.flatMap((pick) => pick.keys).filter(({ name }) => !known.has(name));
  if (keys.length === 0) return [];
  const inheritance = declaration.inheritanceAt("followed");
  const { gap } = inheritance;
  const fields = hasRoles(declaration) ? inheritance.getters : inheritance.fields;
  const isOnFile = gap?.cause === "not followed";
  const order = new Set([...fields.keys(), ...(isOnFile ? keys.map(({ name }) => name) : [])]);
  return [...order].flatMap((name) => {
    const key = keys.find((each) => each.name === name);
    if (!key) return [];
    if (!fields.has(name)) {
      context.findings.mistake(
        key.node,
        `${quote(name)} may be a field of the base class, but ${gap!.text}.`,
        gap!.fix!,
      );
    }
    const member = inheritedMember(key, "pick", declaration);
    const pickers = declaration.picks.filter((pick) => pick.keys.some((each) => each.name === name));
    const classes = [{ name: declaration.name, node: key.node }, ...pickers.flatMap((pick) => pick.classes)];
    if (!hasRoles(declaration)) member.markers.placements.push({ marker: "onlyIn", classes, node: key.node });
    // A row has to have it, since its code is not at hand.
    else {
      Object.assign(member, {
        kind: "accessor",
        pickedGetter: true,
        readonly: true,
        uses: { members: [], escape: key.node },
      });
    }
    return [member];
  });
}

function inheritedMember(
  key: Named,
  namedBy: "inherited" | "pick" | "implicit",
  declaration: ClassDeclaration,
): Member {
  const fieldAt = (sight: Sight): BaseField | undefined =>
    declaration.inheritanceAt(sight).fields.get(key.name) ??
    (hasRoles(declaration) ? declaration.inheritanceAt(sight).getters.get(key.name) : undefined);
  const base = fieldAt("followed");
  const why =
    declaration.inheritanceAt("followed").gap ?? `no base of ${declaration.name} declares it as a public field`;
  const member = newMember(key, "inherited");
  // What a picked field holds is known wherever the field is.
  const sightFor = (sight: Sight): Sight => (sight === "consulted" && namedBy === "pick" ? "followed" : sight);
  member.typeAt = bySight((sight) => fieldAt(sightFor(sight))?.type() ?? unseen(key.node, [], why));
  member.type = member.typeAt("own");
  member.inheritance = {
    isImplicit: namedBy === "implicit",
    isPicked: namedBy === "pick",
    owner: base?.owner,
    isForeign: base?.isForeign ?? true,
    hasDefault: base?.hasDefault ?? false,
    isPatched: base?.isPatched ?? false,
    dropsDefault: base?.dropsDefault ?? false,
    keepsPosition: namedBy === "inherited" && !fieldAt("own")?.optional,
    fallback: () => base?.fallback(),
  };
  if (!base) return member;
  const { optional, readonly, doc, otherChecks } = base;
  Object.assign(member, { optional, readonly, doc, otherChecks, annotation: fieldAt("own")?.annotation });
  if (hasParsers(declaration)) {
    member.markers.rules.push(...base.rules.flatMap((rule) => carry(rule, declaration)));
  }
  return member;
}

/** A base's rule as one of this class. None, with a loss, if a value of it is out of reach. */
function carry(carried: CarriedRule, declaration: ClassDeclaration): Rule[] {
  const rule = carriedRule(carried, declaration.node.superClass!);
  if ("text" in rule) {
    declaration.inheritanceLosses.push(`A rule of ${carried.holder} is not applied: ${rule.text}.`);
  } else declaration.inheritedRules.add(rule);
  return "text" in rule ? [] : [rule];
}
