/** One marked class, from its decorators and its `annotate` call. */
import type * as t from "@babel/types";
import { correction, quote } from "../errors/wording";
import type { ClassDeclaration, Member } from "../model/declaration";
import { type Base, nothingInherited } from "../model/inheritance";
import type { Type } from "../model/types";
import { decoratorsOf, namePath, textOf } from "../syntax/ast";
import { readDoc } from "../syntax/doc";
import { applyClassMarkers, applyMemberMarkers } from "./apply-markers";
import type { ReadContext } from "./context";
import { fieldsOfCall, rowTypesOf } from "./fields-of";
import { inheritanceOf, signaturesOf } from "./inheritance";
import { readInherited } from "./inherited-members";
import { knownClass, nestedClass } from "./known-classes";
import { dismissMarkersWithin, markerIn } from "./marker-use";
import type { AnnotateCall } from "./markers/annotate";
import { pickForRoles } from "./markers/roles";
import { applyRuleTable, readRuleTable } from "./markers/rows";
import { readMemberUses } from "./member-uses";
import { bySight, type ClassBody, newMember, readClassBody, scopesInside } from "./members";
import { boundBy } from "./scope";
import { readTypeParameters } from "./type-text";

export function readClass(
  node: t.Class,
  statement: t.Statement | undefined,
  annotation: AnnotateCall | undefined,
  context: ReadContext,
): ClassDeclaration {
  const body = readClassBody(node, context);
  const inheritanceAt = bySight((sight) => inheritanceOf(node, scopesInside(node, context)[sight]));
  const bases = node.superClass ? inheritanceAt("own").bases : [];
  const basePath = node.superClass ? namePath(node.superClass) : undefined;
  const declaration: ClassDeclaration = {
    name: node.id?.name ?? "This class",
    node,
    nameNode: node.id ?? node,
    topLevel: statement !== undefined,
    annotation: annotation?.statement,
    abstract: node.type === "ClassDeclaration" && node.abstract === true,
    hasBase: Boolean(node.superClass),
    takesFields: fieldsOfCall(node.superClass, context.scopes.own.place.module) !== undefined,
    rowTypes: bySight((sight) => rowTypesOf(node, scopesInside(node, context)[sight])),
    base: basePath && { path: basePath, node: node.superClass! },
    inheritanceAt,
    inheritedRules: new Set(),
    inheritanceLosses: [],
    baseKeys: new Set(bases.flatMap((base) => base.members.map(({ key }) => key))),
    constructorObstacle: findConstructorObstacle(body.constructorNode, bases, context),
    typeParameters: readTypeParameters(node, context.source),
    members: body.members,
    indexed: () => readIndexed(declaration, context),
    statics: body.statics,
    parameterMarkers: [...body.parameterDecorators.values()]
      .flat()
      .filter((each) => markerIn(each.expression, context)),
    markers: [],
    inherited: [],
    variants: [],
    roles: [],
    known: (name) => knownClass({ scope: context.scopes.followed, name })!,
    follow: (reference) => nestedClass(reference, context.scopes.followed).type,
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
  pickForRoles(declaration, context);
  const table = readRuleTable(declaration, context);
  const tabled = table.map(({ key }) => key);
  declaration.members = [...readInherited(declaration, tabled, context), ...body.members];
  applyRuleTable(table, declaration, context);
  readBodyMarkers(body, context);
  if (annotation) readAnnotatedMembers(annotation, declaration, context);

  const uses = readMemberUses(declaration, body.constructorNode, context.source);
  if (body.constructorNode) {
    declaration.ownConstructor = { parameterKeys: body.constructorNode.params.map(publicParameterKey), uses };
  }
  return declaration;
}

function readIndexed(
  { node, nameNode, inherited, inheritanceAt }: ClassDeclaration,
  context: ReadContext,
): Member | undefined {
  const isClosed = inherited.some(({ keys }) => keys.length === 0);
  const typeAt = bySight((sight): Type & { kind: "indexed" } => {
    const signatures = signaturesOf(
      node,
      scopesInside(node, context)[sight],
      isClosed ? nothingInherited() : inheritanceAt(sight),
    );
    return { kind: "indexed", node, properties: [], signatures };
  });
  if (typeAt("followed").signatures.length === 0) return undefined;
  const place = node.body.body.find(({ type }) => type === "TSIndexSignature") ?? nameNode;
  return { ...newMember({ name: "others", node: place }, "body"), type: typeAt("own"), typeAt };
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
  bases: Base[],
  context: ReadContext,
): string | undefined {
  const parameter = (own ?? bases.find(({ constructorNode }) => constructorNode)?.constructorNode)?.params.find(
    (candidate) => {
      const pattern = candidate.type === "TSParameterProperty" ? candidate.parameter : candidate;
      if (pattern.type === "AssignmentPattern" || pattern.type === "RestElement") return false;
      return !(pattern as t.Identifier).optional && !(own && publicParameterKey(candidate));
    },
  );
  if (!parameter) return undefined;
  const isNamed = parameter.type === "Identifier" || parameter.type === "TSParameterProperty";
  const name = isNamed ? quote(boundBy(parameter)[0]!.name) : textOf(parameter, context.source).replace(/\s+/g, " ");
  if (!own) return `the constructor of its base class requires ${name}`;
  return `its constructor requires ${name}, which is not ${parameter.type === "TSParameterProperty" ? "public" : "a parameter property"}`;
}
