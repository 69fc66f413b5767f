/** What an object must have to be read as a structural self. */
import { OBJECT_MEMBERS } from "../syntax/names";
import type { Member, MemberUse } from "./declaration";
import type { Conversion, Family, Row } from "./family";

/** All that some code reaches on self, directly or through methods. */
interface Reach {
  fields: Member[];
  /** Each place where it reaches a member. */
  uses: MemberUse[];
  /** It may read any of them. */
  readsAny: boolean;
  callsMethods: boolean;
  /** Keys that the class does not declare, so a base class must. */
  foreignKeys: string[];
  /** It reaches a field that is not converted, or a function that each instance makes for itself. */
  instanceState: boolean;
  /** It uses a `#name`, which only a real instance has, even where that is a method. */
  privateNames: boolean;
}

/** `uses` is `undefined` for code that may read anything. */
export function reachOf(uses: MemberUse[] | undefined, { self, members, declaration }: Family): Reach {
  const keys = new Set(uses?.map(({ key }) => key));
  const reach: Reach = {
    fields: [],
    uses: [...(uses ?? [])],
    readsAny: uses === undefined,
    callsMethods: false,
    foreignKeys: [],
    instanceState: false,
    privateNames: false,
  };
  for (const key of keys) {
    const member = members.get(key);
    if (!member) {
      if (!OBJECT_MEMBERS.has(key)) reach.foreignKeys.push(key);
    } else if (member.kind === "method" || member.kind === "accessor") {
      reach.callsMethods = true;
      reach.privateNames ||= key.startsWith("#") || member.uses.foreignPrivate !== undefined;
      reach.readsAny ||= member.uses.escape !== undefined;
      for (const use of member.uses.members) keys.add(use.key);
      reach.uses.push(...member.uses.members);
    } else if (!self.fields.has(member)) {
      reach.instanceState = true;
    }
  }
  const { readsAny } = reach;
  reach.fields = [...self.fields.keys()].filter(({ kind, key }) => kind === "field" && (readsAny || keys.has(key)));
  reach.callsMethods ||=
    reach.foreignKeys.length > 0 || (readsAny && (declaration.hasBase || hasMethods(self.members)));
  return reach;
}

const hasMethods = (members: Iterable<Member>): boolean => [...members].some(({ kind }) => kind !== "field");

export function resolveRow({ steps }: Conversion, family: Family): Row {
  const read = new Set<Member>();
  const row: Row = {
    needs: new Map(),
    readByCode: read,
    uses: [],
    unknownReads: [],
    needsInstance: false,
    withMethods: new Set(),
    lentFields: [],
    lentKeys: [],
  };
  for (const step of steps) {
    const { member } = step.target;
    const reach = step.getter ? getterReach(member, family) : step.computed && reachOf(step.computed.reads, family);
    const isBeyondRows =
      reach &&
      (member.origin === "inherited" || reach.instanceState || reach.privateNames || reach.foreignKeys.length > 0);
    if (reach && (isBeyondRows || reach.readsAny)) row.unknownReads.push(step.target);
    // A getter that a row could not run is asked of the row, as a field is.
    if (step.source || (step.getter && isBeyondRows)) {
      row.needs.set(member, step.to?.kind === "nested" && !step.to.to.typeArguments ? step.to.to : undefined);
    } else if (reach) {
      row.needsInstance ||= isBeyondRows === true;
      for (const field of reach.fields) read.add(field);
      row.uses.push(...reach.uses);
      if (!reach.callsMethods) continue;
      row.withMethods.add(step);
      row.lentFields = [...new Set([...row.lentFields, ...reach.fields])];
      row.lentKeys = [...new Set([...row.lentKeys, ...reach.foreignKeys])];
    }
  }
  for (const field of read) row.needs.set(field, undefined);
  return row;
}

export function getterReach({ key, keyNode }: Member, family: Family): Reach {
  return reachOf([{ key, node: keyNode, deferred: false }], family);
}

/** A structural self that is data and no more, so that a plain object with its fields is all that an instance is. */
export function isPureShape({ declaration, self }: Family): boolean {
  const isData = [...self.members].every((member) => member.kind === "field" && self.fields.has(member));
  return declaration.structural && isData && self.generatedConstructor && self.decorators.length === 0;
}
