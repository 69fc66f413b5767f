/** What a `oneOf` is made of. The parsers among its members tell themselves apart at run time, and a row is told here. */
import type { LiteralValue } from "../syntax/ast";
import type { ClassReference, UnionDeclaration } from "./declaration";
import { type KnownClass, needsContext } from "./roles";
import { exactTagOf } from "./tags";
import { type Reason, sentAsOf, shapeOf, type Type, typesWithin } from "./types";

export interface Union {
  declaration: UnionDeclaration;
  members: ClassReference[];
  /** Present if they are views: the key of a row that selects one, with the values of each. */
  views?: { key: string; values: LiteralValue[][]; needsContext: boolean; readsBack: boolean };
  /** They are not, and some of them has checks. */
  hasChecks?: boolean;
  problems: { reference: ClassReference; why: Reason }[];
}

export function resolveUnion(declaration: UnionDeclaration): Union {
  const named = declaration.members();
  const union: Union = { declaration, members: named.map(({ reference }) => reference), problems: [] };
  const classes = named.map(({ type }) => (type.kind === "reference" ? type.known : undefined));
  for (const [at, { reference, type }] of named.entries()) {
    const why = whyNotMember(classes, at, reference.path.join("."), type);
    if (why) union.problems.push({ reference, why });
  }
  if (union.problems.length > 0) return union;
  const views = classes as KnownClass[];
  if (views[0]?.role !== "view") return { ...union, hasChecks: views.some(needsContext) };
  const rows = views.map(shownPartOf);
  const tag = exactTagOf(rows);
  if (!tag) {
    const text = "no key with literal values, which each of its views lists as it is, tells their rows apart";
    union.problems.push({
      reference: union.members[0]!,
      why: { text, fix: 'Give each class a tag, such as kind!: "card", and list it.' },
    });
    return union;
  }
  union.views = {
    key: tag.key,
    values: rows.map((row) => tag.branches.filter(({ members }) => members[0] === row).flatMap(({ values }) => values)),
    needsContext: views.some(needsContext),
    readsBack: views.every((each) => each.facts()?.fromJSON),
  };
  return union;
}

function whyNotMember(classes: (KnownClass | undefined)[], at: number, name: string, type: Type): Reason | undefined {
  const known = classes[at];
  const facts = known?.facts();
  if (!known && "why" in type && type.why?.cause) return type.why;
  if (!known || !(facts?.parses || known.role === "view")) {
    return { text: `${name} is no input, patch, view or validated class`, fix: "Name one of those." };
  }
  if (facts?.hasHoles) {
    return { text: `${name} has a type parameter to fill`, fix: "Give with the result of oneOf instead." };
  }
  if (classes.findIndex((each) => each?.identity === known.identity) < at) {
    return { text: `${name} is in it twice`, fix: "Remove one." };
  }
  const isAlike = !classes[0] || (classes[0].role === "view") === (known.role === "view");
  return isAlike
    ? undefined
    : { text: "it has views, and classes that go the other way", fix: "Declare one for each direction." };
}

/** The keys of self that a view sends as they are. */
function shownPartOf(view: KnownClass): Type {
  const whole = shapeOf(view.selfType());
  const shown = view.facts()!.fields.flatMap(({ key, declaredKey = key, isMapped }) => (isMapped ? [] : declaredKey));
  const all = whole.kind === "object" ? whole.properties : [];
  const properties = all
    .filter(({ key }) => shown.includes(key))
    .map((each) => ({ ...each, type: each.unruled?.() ?? each.type }))
    .filter(({ type }) => ![...typesWithin(type, ({ kind }) => kind === "alias" || kind === "union")].some(sentAsOf));
  return { kind: "object", node: whole.node, properties };
}
