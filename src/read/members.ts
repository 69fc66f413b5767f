/** The members of a class body, with their decorators. */
import type * as t from "@babel/types";
import { decoratorsOf, isInlineFunction, keyValue, textOf, unwrap, walk } from "./ast";
import { quote } from "../errors/wording";
import type { Member, MemberNode, Named } from "../model/declaration";
import type { ReadContext } from "./context";
import { reportMisplaced, takeMarker } from "./marker-use";
import { boundBy, isInScopePosition, isShadowed } from "./scope";
import { findThisSites } from "./this-uses";
import { readFieldType } from "./types";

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
    bodiless: false,
    initialiser: undefined,
    readsParameter: undefined,
    type: undefined,
    doc: undefined,
    uses: { members: [] },
    fluent: undefined,
    markers: { placements: [], optionalIn: [], requiredIn: [], renames: [], mappings: [], all: [] },
  };
}

export function readClassBody(node: t.Class, context: ReadContext): ClassBody {
  const body: ClassBody = { members: [], statics: [], parameterDecorators: new Map() };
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
      add(readMember(item, context));
    } else if (item.type === "ClassMethod") {
      body.constructorNode = item;
      for (const parameter of item.params) {
        if (parameter.type !== "TSParameterProperty") continue;
        const member = readParameterProperty(parameter, item, context);
        if (!member) continue;
        body.parameterDecorators.set(member, [...decoratorsOf(parameter), ...decoratorsOf(parameter.parameter)]);
        add(member);
      }
    }
  }
  body.members = [...byKey.values()];
  return body;
}

function readMember(node: Keyed, context: ReadContext): Member {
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
  } else {
    member.initialiser = node.value ?? undefined;
    member.type = readFieldType(node.typeAnnotation, context.source);
    if (isFunctionField(member)) member.kind = "arrow";
  }
  return member;
}

/** `format: Formatter = (n) => …` is data with a default: it is typed to be replaced, and tied to no instance. */
function isFunctionField({ initialiser, type, readonly }: Member): boolean {
  const code = initialiser && unwrap(initialiser);
  if (!code || !isInlineFunction(code)) return false;
  return !type || readonly || findThisSites(code, true, new Set()).paths.length > 0;
}

function readParameterProperty(
  node: t.TSParameterProperty,
  constructor: t.ClassMethod,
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
  return {
    ...newMember({ name: id.name, node: id }, "parameter"),
    visibility: node.accessibility ?? "public",
    optional: id.optional === true,
    readonly: node.readonly === true,
    initialiser,
    readsParameter: initialiser && findParameterRead(initialiser, constructor),
    type: readFieldType(id.typeAnnotation, context.source),
    doc: readDoc(node, id),
  };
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

/** A doc comment may stand before the decorators or after any of them. */
function readDoc(node: t.Node, key: t.Node): string | undefined {
  const decorators = decoratorsOf(node);
  if (!node.leadingComments && decorators.length === 0) return undefined;
  const comments = [
    ...(node.leadingComments ?? []),
    ...decorators.flatMap((each) => [...(each.leadingComments ?? []), ...(each.trailingComments ?? [])]),
    ...(key.leadingComments ?? []),
  ];
  const doc = comments.findLast(({ type, value }) => type === "CommentBlock" && value.startsWith("*"));
  const lines = doc?.value.slice(1).split(/\r\n?|\n/);
  return (
    lines
      ?.map((line, index) => (index === 0 ? line : line.replace(/^\s*\*? ?/, "")).trimEnd())
      .join("\n")
      .trim() || undefined
  );
}
