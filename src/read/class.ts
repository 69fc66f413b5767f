/** One marked class, from its decorators and its `annotate` call. */
import type * as t from "@babel/types";
import { decoratorsOf, namePath, textOf } from "./ast";
import { correction, quote } from "../errors/wording";
import type { ClassDeclaration, Member } from "../model/declaration";
import { unseen } from "../model/types";
import { applyClassMarkers, applyMemberMarkers } from "./apply-markers";
import { type BaseClasses, readBaseClasses } from "./base-classes";
import type { ReadContext } from "./context";
import { readDoc } from "./doc";
import { dismissMarkersWithin, markerIn, takeMarker } from "./marker-use";
import type { AnnotateCall } from "./markers/annotate";
import { readMemberUses } from "./member-uses";
import { type ClassBody, newMember, readClassBody } from "./members";
import { boundBy } from "./scope";
import { readTypeParameters } from "./type-text";

export function readClass(
  node: t.Class,
  statement: t.Statement | undefined,
  annotation: AnnotateCall | undefined,
  context: ReadContext,
): ClassDeclaration {
  const body = readClassBody(node, context);
  const bases = readBaseClasses(node, context);
  const basePath = node.superClass ? namePath(node.superClass) : undefined;
  const declaration: ClassDeclaration = {
    name: node.id?.name ?? "This class",
    node,
    nameNode: node.id ?? node,
    topLevel: statement !== undefined,
    annotation: annotation?.statement,
    abstract: node.type === "ClassDeclaration" && node.abstract === true,
    hasBase: Boolean(node.superClass),
    base: basePath && { path: basePath, node: node.superClass! },
    baseKeys: new Set(bases.members.keys()),
    constructorObstacle: findConstructorObstacle(body.constructorNode, bases, context),
    typeParameters: readTypeParameters(node, context.source),
    members: body.members,
    statics: body.statics,
    parameterMarkers: [...body.parameterDecorators.values()]
      .flat()
      .filter((each) => markerIn(each.expression, context)),
    markers: [],
    inherited: [],
    variants: [],
    structural: false,
    picks: [],
    validations: [],
    rules: [],
    doc: statement && (readDoc(statement, statement) ?? readDoc(node, node.id ?? node)),
    selfOnly: [],
    partials: [],
    decorators: [],
  };

  const classMarkers = [...expressionsOf(decoratorsOf(node)), ...(annotation?.classMarkers ?? [])];
  applyClassMarkers(declaration, classMarkers, context);
  readBodyMarkers(body, context);
  declaration.members = [...readInherited(declaration, bases, context), ...body.members];
  if (annotation) readAnnotatedMembers(annotation, declaration, context);

  const uses = readMemberUses(declaration, body.constructorNode, context.source);
  if (body.constructorNode) {
    declaration.ownConstructor = { parameterKeys: body.constructorNode.params.map(publicParameterKey), uses };
  }
  return declaration;
}

function expressionsOf(decorators: t.Decorator[]): t.Expression[] {
  return decorators.map(({ expression }) => expression);
}

function readBodyMarkers({ members, parameterDecorators }: ClassBody, context: ReadContext): void {
  for (const member of members) {
    for (const part of member.parts) {
      part.decorators = applyMemberMarkers(member, expressionsOf(decoratorsOf(part.node)), context);
    }
    // Other decorators on a parameter are parameter decorators, which mean nothing on a variant's field.
    const markers = expressionsOf(parameterDecorators.get(member) ?? []).filter((each) => markerIn(each, context));
    addMarkers(member, markers, context);
  }
}

/** For markers that are not written on a declaration in the class body. */
function addMarkers(member: Member, markers: t.Expression[], context: ReadContext): void {
  const decorators = applyMemberMarkers(member, markers, context);
  const implementation = member.parts.find(({ node }) => node.type !== "TSDeclareMethod");
  (implementation?.decorators ?? member.looseDecorators).push(...decorators);
}

function readInherited(declaration: ClassDeclaration, bases: BaseClasses, context: ReadContext): Member[] {
  const members: Member[] = [];
  const sites = new Map(declaration.inherited.length > 0 ? context.sites : []);
  for (const { key, markers } of declaration.inherited.flatMap(({ keys, markers }) =>
    keys.map((key) => ({ key, markers })),
  )) {
    const base = bases.members.get(key.name);
    const { optional = false, readonly = false, type = unseen(key.node), annotation, doc } = base ?? {};
    const member: Member = { ...newMember(key, "inherited"), optional, readonly, type, annotation, doc };
    // Reading a marker uses it up, and several keys may share one.
    addMarkers(member, markers, { ...context, sites: new Map(sites) });
    const first = [...members, ...declaration.members].find((other) => other.key === key.name);
    if (!declaration.hasBase) {
      const problem = `${declaration.name} extends nothing, so it cannot inherit ${quote(key.name)}.`;
      context.findings.mistake(key.node, problem, "Add the extends clause, or declare the field in the class.");
    } else if (first) {
      context.findings.mistake(key.node, `${quote(key.name)} is declared twice.`, "Keep one.", first.keyNode);
    } else if (base && (base.kind !== "field" || base.visibility !== "public")) {
      const problem = `${quote(key.name)} is not a public field of the base class.`;
      context.findings.mistake(key.node, problem, "Only public fields can take part. Remove the marker.");
    } else {
      members.push(member);
    }
  }
  for (const { keys, markers } of declaration.inherited) {
    for (const marker of keys.length > 0 ? markers : []) takeMarker(marker, context);
  }
  return members;
}

function readAnnotatedMembers(
  { memberMarkers }: AnnotateCall,
  declaration: ClassDeclaration,
  context: ReadContext,
): void {
  const members = new Map(declaration.members.map((member) => [member.key, member]));
  for (const { key, markers } of memberMarkers) {
    const member = members.get(key.name);
    if (member) {
      addMarkers(member, markers, context);
    } else {
      const problem = `${declaration.name} declares no instance member ${quote(key.name)}.`;
      context.findings.mistake(key.node, problem, correction(key, [...members.keys()]));
      for (const marker of markers) dismissMarkersWithin(marker, context);
    }
  }
}

function publicParameterKey(parameter: t.Node): string | undefined {
  if (parameter.type !== "TSParameterProperty" || (parameter.accessibility ?? "public") !== "public") return undefined;
  return boundBy(parameter)[0]?.name;
}

function findConstructorObstacle(
  own: t.ClassMethod | undefined,
  bases: BaseClasses,
  context: ReadContext,
): string | undefined {
  const parameter = (own ?? bases.constructorNode)?.params.find((candidate) => {
    const pattern = candidate.type === "TSParameterProperty" ? candidate.parameter : candidate;
    if (pattern.type === "AssignmentPattern" || pattern.type === "RestElement") return false;
    return !(pattern as t.Identifier).optional && !(own && publicParameterKey(candidate));
  });
  if (!parameter) return undefined;
  const isNamed = parameter.type === "Identifier" || parameter.type === "TSParameterProperty";
  const name = isNamed ? quote(boundBy(parameter)[0]!.name) : textOf(parameter, context.source).replace(/\s+/g, " ");
  if (!own) return `the constructor of its base class requires ${name}`;
  return `its constructor requires ${name}, which is not ${parameter.type === "TSParameterProperty" ? "public" : "a parameter property"}`;
}
