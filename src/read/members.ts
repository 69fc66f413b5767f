/** The members of a class body, with their decorators. */
import type * as t from "@babel/types";
import { quote } from "../errors/wording";
import type { Member, MemberNode, Named } from "../model/declaration";
import { type Sight, type Type, unseen } from "../model/types";
import {
  annotatedType,
  decoratorsOf,
  isInlineFunction,
  isInScopePosition,
  keyValue,
  textOf,
  typeParameterName,
  unwrap,
  walk,
} from "../syntax/ast";
import { readDoc } from "../syntax/doc";
import type { ReadContext } from "./context";
import { reportMisplaced, takeMarker } from "./marker-use";
import { otherCheckIn } from "./other-checks";
import { boundBy, isShadowed } from "./scope";
import { findThisSites } from "./this-uses";
import type { Scope } from "./types/scope";
import { readType } from "./types/syntax";
import { inferType } from "./types/values";

type Keyed = Exclude<MemberNode, t.StaticBlock | t.TSIndexSignature>;

export interface ClassBody {
  members: Member[];
  statics: Named[];
  constructorNode?: t.ClassMethod;
  /** The decorators written on each parameter property. */
  parameterDecorators: Map<Member, t.Decorator[]>;
}

/** Every property is present from the start: members of one shape are read markedly faster by all the later passes. */
export function newMember(key: Named, origin: Member["origin"]): Member {
  const type = unseen(key.node);
  return {
    key: key.name,
    keyNode: key.node,
    keyKind: "plain",
    kind: "field",
    origin,
    visibility: "public",
    parts: [],
    looseDecorators: [],
    optional: false,
    readonly: false,
    ambient: false,
    typesMethod: false,
    pickedGetter: false,
    bodiless: false,
    initialiser: undefined,
    readsParameter: undefined,
    type,
    typeAt: () => type,
    inheritance: undefined,
    otherChecks: [],
    annotation: undefined,
    doc: undefined,
    uses: { members: [] },
    fluent: undefined,
    markers: { placements: [], overrides: [], rules: [], mappings: [], all: [] },
  };
}

export function readClassBody(node: t.Class, context: ReadContext): ClassBody {
  const body: ClassBody = { members: [], statics: [], parameterDecorators: new Map() };
  const scope = scopesInside(node, context);
  const byKey = new Map<string, Member>();
  const add = (member: Member): void => {
    const first = byKey.get(member.key);
    if (!first) {
      byKey.set(member.key, member);
    } else if (first.kind === member.kind && (member.kind === "method" || member.kind === "accessor")) {
      first.parts.push(...member.parts);
      first.bodiless &&= member.bodiless;
      first.readonly &&= member.readonly;
      first.doc ??= member.doc;
      if (member.annotation && (!first.annotation || member.readonly)) {
        [first.annotation, first.type, first.typeAt] = [member.annotation, member.type, member.typeAt];
      }
    } else {
      context.findings.mistake(member.keyNode, `${quote(member.key)} is declared twice.`, "Keep one.", first.keyNode);
    }
  };

  for (const item of node.body.body) {
    if (item.type === "StaticBlock" || item.type === "TSIndexSignature") continue;
    if (item.static) {
      body.statics.push({ name: keyValue(item.key, "computed" in item && item.computed) ?? "", node: item.key });
      for (const { expression } of decoratorsOf(item)) {
        const use = takeMarker(expression, context);
        if (use) reportMisplaced(use, "on a static member, which always stays on self", context);
      }
    } else if (!("kind" in item) || item.kind !== "constructor") {
      add(readMember(item, scope, context));
    } else if (item.type === "ClassMethod") {
      body.constructorNode = item;
      for (const parameter of item.params) {
        if (parameter.type !== "TSParameterProperty") continue;
        const member = readParameterProperty(parameter, item, scope, context);
        if (!member) continue;
        body.parameterDecorators.set(member, [...decoratorsOf(parameter), ...decoratorsOf(parameter.parameter)]);
        add(member);
      }
    }
  }
  body.members = [...byKey.values()];
  return body;
}

function readMember(node: Keyed, scope: Scopes, context: ReadContext): Member {
  const { computed, accessibility, optional, readonly } = node as Partial<t.ClassProperty>;
  const name = (computed ? undefined : keyValue(node.key, false)) ?? `[${textOf(node.key, context.source)}]`;
  const isPrivateName = node.key.type === "PrivateName";
  const member = newMember({ name, node: node.key }, "body");
  member.keyKind = computed ? "computed" : isPrivateName ? "#private" : "plain";
  member.visibility = isPrivateName ? "private" : (accessibility ?? "public");
  member.parts.push({ node, decorators: [] });
  member.optional = optional === true;
  member.readonly = readonly === true;
  member.doc = readDoc(node, node.key);
  if (node.type === "ClassMethod" || node.type === "ClassPrivateMethod" || node.type === "TSDeclareMethod") {
    member.kind = node.kind === "get" || node.kind === "set" ? "accessor" : "method";
    member.bodiless = node.type === "TSDeclareMethod";
    member.readonly = node.kind === "get";
    const written =
      node.kind === "get" ? node.returnType : (node.params[0] as t.Identifier | undefined)?.typeAnnotation;
    if (member.kind === "accessor") readMemberType(member, written, scope, context);
  } else {
    member.initialiser = node.value ?? undefined;
    readMemberType(member, node.typeAnnotation, scope, context);
    member.ambient = (node as t.ClassProperty).declare === true;
    member.typesMethod = member.ambient && member.type.kind === "reference" && member.type.typesMethod === true;
    for (const { expression } of decoratorsOf(node)) {
      const check = otherCheckIn(expression, context.bindings);
      if (check) member.otherChecks.push(check);
    }
    if (isFunctionField(member)) member.kind = "arrow";
  }
  return member;
}

type Scopes = ReadContext["scopes"];

/** Inside a class, its type parameters stand for nothing that is known. */
export function scopesInside({ typeParameters }: t.Class, { scopes }: ReadContext): Scopes {
  if (typeParameters?.type !== "TSTypeParameterDeclaration") return scopes;
  const parameters = new Map<string, Type>(
    typeParameters.params.map((node) => [typeParameterName(node), { kind: "parameter", node }]),
  );
  const inside = (scope: Scope): Scope => ({ ...scope, parameters });
  return {
    own: inside(scopes.own),
    followed: inside(scopes.followed),
    consulted: inside(scopes.consulted),
    checked: inside(scopes.checked),
  };
}

/** Reads something when it is first asked for, once with each sight. */
export function bySight<Result>(read: (sight: Sight) => Result): (sight: Sight) => Result {
  const results: Partial<Record<Sight, Result>> = {};
  return (sight) => (results[sight] ??= read(sight));
}

function readMemberType(
  member: Member,
  written: t.Node | null | undefined,
  scopes: Scopes,
  context: ReadContext,
): void {
  const node = annotatedType(written);
  const { initialiser, readonly } = member;
  if (node) member.annotation = { node, source: context.source.slice(node.start!, node.end!) };
  else if (!initialiser) return;
  const read = (sight: Sight): Type =>
    node ? readType(node, scopes[sight]) : inferType(initialiser!, readonly ? "readonly" : "widened", scopes[sight]);
  const type = (member.type = read("own"));
  const isPlain = type.kind === "primitive" && type.node === (node ?? initialiser);
  member.typeAt = isPlain ? () => type : bySight((sight) => (sight === "own" ? type : read(sight)));
}

/** `format: Formatter = (n) => …` is data with a default: it is typed to be replaced, and tied to no instance. */
function isFunctionField({ initialiser, annotation, readonly }: Member): boolean {
  const code = initialiser && unwrap(initialiser);
  if (!code || !isInlineFunction(code)) return false;
  return !annotation || readonly || findThisSites(code, true, new Set()).paths.length > 0;
}

function readParameterProperty(
  node: t.TSParameterProperty,
  constructor: t.ClassMethod,
  scope: Scopes,
  context: ReadContext,
): Member | undefined {
  const { parameter } = node;
  const id = parameter.type === "AssignmentPattern" ? parameter.left : parameter;
  // Babel's parser lets a pattern through if it has a default.
  if (id.type !== "Identifier") {
    context.findings.mistake(id, "A parameter property cannot be a pattern.", "Give it a name.");
    return undefined;
  }
  const initialiser = parameter.type === "AssignmentPattern" ? parameter.right : undefined;
  const member: Member = {
    ...newMember({ name: id.name, node: id }, "parameter"),
    visibility: node.accessibility ?? "public",
    optional: id.optional === true,
    readonly: node.readonly === true,
    initialiser,
    readsParameter: initialiser && findParameterRead(initialiser, constructor),
    doc: readDoc(node, id),
  };
  readMemberType(member, id.typeAnnotation, scope, context);
  return member;
}

function findParameterRead(initialiser: t.Node, constructor: t.ClassMethod): Named | undefined {
  const parameters = new Set(constructor.params.flatMap(boundBy).map(({ name }) => name));
  let found: Named | undefined;
  walk(initialiser, (node, ancestors) => {
    if (node.type !== "Identifier" || !parameters.has(node.name) || isShadowed(node.name, ancestors)) return;
    if (isInScopePosition(node, ancestors.at(-1) ?? constructor)) found ??= { name: node.name, node };
  });
  return found;
}
