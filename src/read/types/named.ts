/** A type that is given by its name. */
import type * as t from "@babel/types";
import { type Origin, type Reason, type Reference, soleType, type Type, unionOf, unseen } from "../../model/types";
import { namePath, typeArgumentsOf, typeParameterName } from "../../syntax/ast";
import { knownClass } from "../known-classes";
import { markerCall } from "../links";
import { mayBeAugmented } from "./augmentations";
import { builtInType, isReadonlyOf } from "./built-ins";
import { answerFor, canAskAbout, orChecked } from "./checked";
import { classType } from "./classes";
import { Deferred } from "./deferred";
import { constantOf, enumProperties } from "./enums";
import { extended } from "./intersections";
import { likelyMeaningOf, type Meaning, meaningOf, rowOfOrm } from "./known-names";
import { type Declared, type Found, lookUp, lookUpExport } from "./look-up";
import { indexed } from "./operators";
import { ruled } from "./ruled";
import { isOwn, type Scope, withoutParameters } from "./scope";
import { readObject, readType } from "./syntax";
import { findValue } from "./values";

/** `node` is a type reference, an entry of an interface's `extends`, or a `new`. */
export function readNamed(node: t.Node, nameNode: t.Node, scope: Scope): Type {
  return orChecked(node, scope, () => readName(node, nameNode, scope));
}

function readName(node: t.Node, nameNode: t.Node, scope: Scope): Type {
  const path = namePath(nameNode);
  if (!path) return unseen(node);
  const parameter = scope.parameters.get(path[0]!);
  if (parameter) return parameter;
  const reference: Reference = {
    kind: "reference",
    node,
    path,
    nameNode,
    file: scope.file,
    arguments: readArguments(node, scope),
  };
  const origin = scope.place.module.bindings.get(path[0]!)?.import;
  if (!origin) return typeOfFound(lookUp(path, "type", scope), reference, scope);
  const names = origin.imported === "*" || path.length > 1 ? [path.at(-1)!] : [origin.imported, path[0]!];
  if (scope.reading.sight !== "own") {
    return imported(reference, scope, () => lookUp(path, "type", scope), names);
  }
  const meaning = meaningOf(origin.source, names[0]!) ?? meaningOfLookAlike(path, names, scope);
  return meaning ? typeMeaning(meaning, reference, scope) : reference;
}

/** `import("./role").Role` */
export function readImportType(node: t.TSImportType, specifier: string | undefined, scope: Scope): Type {
  const path = node.qualifier && namePath(node.qualifier);
  if (!path || specifier === undefined) return unseen(node);
  const args = readArguments(node, scope);
  if (scope.reading.sight === "own") return unseen(node, args);
  const reference: Reference = {
    kind: "reference",
    node,
    path,
    nameNode: node.qualifier!,
    file: scope.file,
    arguments: args,
  };
  const find = (): Found => {
    const found = lookUpExport(specifier, path, "type", scope);
    return found && "scope" in found ? { ...found, isValue: false } : found;
  };
  return imported(reference, scope, find, []);
}

export const readArguments = (node: t.Node, scope: Scope): Type[] =>
  typeArgumentsOf(node)?.params.map((each) => readType(each, scope)) ?? [];

function imported(reference: Reference, scope: Scope, find: () => Found, names: string[]): Type {
  let found: Found;
  const alias = new Deferred(
    reference.node,
    () => {
      found = find();
      const guess = found && "problem" in found ? names.map(likelyMeaningOf).find(Boolean) : undefined;
      return guess === "wrapper" ? typeMeaning(guess, reference, scope) : typeOfFound(found, reference, scope);
    },
    reference.path.at(-1),
  );
  const isFromPackage = (): boolean =>
    !!found && "scope" in found && found.scope.trail.some((hop) => hop.leavesPackage);
  alias.imported = { arguments: reference.arguments, isFromPackage };
  return alias;
}

/** A name such as `Relation` from the project's own file may be an ORM's, passed on by a barrel, or the user's own. */
function meaningOfLookAlike(path: string[], names: string[], scope: Scope): Meaning | undefined {
  const guess = names.map(likelyMeaningOf).find((meaning) => meaning === "wrapper" || meaning === "method");
  const found = guess && lookUp(path, "type", scope);
  return !found || "problem" in found ? guess : "meaning" in found ? found.meaning : undefined;
}

function typeOfFound(found: Found, reference: Reference, scope: Scope): Type {
  const { node, path, arguments: args } = reference;
  const union = (!found || "problem" in found) && unionNamed(reference, scope);
  if (union) return union;
  if (!found) {
    const guess = likelyMeaningOf(path.at(-1)!);
    if (guess) return typeMeaning(guess, reference, scope);
    const known =
      scope.reading.sight !== "own" && isOwn(scope) && path.length === 1
        ? knownClass({ scope: withoutParameters(scope), name: path[0]! })
        : undefined;
    if (known) return { ...reference, known };
    const text = `${path.join(".")} is a global type, and its values have no form in JSON that is known here`;
    return builtInType(node, path.join(".").replace(/^globalThis\./, ""), args) ?? { ...reference, why: { text } };
  }
  if ("problem" in found) return { ...reference, why: found.problem };
  if ("meaning" in found) return typeMeaning(found.meaning, reference, scope);
  const { declarations, rest } = found;
  const members = enumProperties(found)?.filter(({ key }) => rest.length === 0 || key === rest[0]);
  if (members?.length) {
    const alternatives = members.map(({ type }) => type);
    return { kind: "union", node, alternatives, enumName: rest.length === 0 ? found.name : undefined };
  }
  if (declarations.length === 0 || declarations.some(({ type }) => type === "ClassDeclaration")) {
    return scope.reading.sight === "own" ? reference : classType(found, reference, scope);
  }
  const definitions = rest.length > 0 ? [] : declarations.filter(isDefinition);
  if (definitions.length === 0) return { ...reference, why: { text: `${path.join(".")} is not declared as a type` } };
  const declared = instanceOf(found, definitions[0]!, reference, (inner) => readDefinitions(definitions, inner));
  if (!mayBeAugmented(found, definitions, scope) || !canAskAbout(node, scope)) return declared;
  const answer = answerFor(node, scope);
  return "kind" in answer ? answer : declared;
}

/** The type that the companion gives the name of a `oneOf`. */
function unionNamed({ node, path }: Reference, scope: Scope): Type | undefined {
  const found = findValue(path, scope);
  const init = "scope" in found && found.rest.length === 0 ? constantOf(found)?.init : undefined;
  if (!init || !("scope" in found)) return undefined;
  const members = markerCall(init, "oneOf", found.scope.place.module)?.arguments;
  return (
    members &&
    new Deferred(
      node,
      () =>
        unionOf(
          node,
          members.map((each) => readNamed(each, each, found.scope)),
        ),
      found.name,
    )
  );
}

function typeMeaning(meaning: Meaning, reference: Reference, scope: Scope): Type {
  const { node, path } = reference;
  const [first] = reference.arguments;
  if (first && meaning === "wrapper") return first;
  if (first && meaning === "Ruled") return new Deferred(node, () => ruled(reference, scope));
  if (first && meaning === "Prisma model") return new Deferred(node, () => prismaModel(node, first));
  if (meaning === "row") return rowOfOrm(node);
  const why = { text: `${path.join(".")} is an ORM's own ${meaning === "method" ? "method" : "container"}` };
  return { ...reference, why, storesArguments: meaning === "container", typesMethod: meaning === "method" };
}

function prismaModel(node: t.Node, payload: Type): Type {
  const scalars = soleType(indexed(node, payload, { kind: "literal", node, value: "scalars" }));
  if (scalars.kind !== "object") return scalars;
  const column: Origin = { kind: "column", isChecked: false };
  const properties = scalars.properties.map((each) => ({ ...each, origins: [...(each.origins ?? []), column] }));
  return { ...scalars, properties };
}

type Definition = t.TSTypeAliasDeclaration | t.TSInterfaceDeclaration;

const isDefinition = (node: t.Node): node is Definition =>
  node.type === "TSTypeAliasDeclaration" || node.type === "TSInterfaceDeclaration";

export function readDefinitions(definitions: Definition[], scope: Scope): Type {
  const read = (inner: t.Node): Type => readType(inner, scope);
  const parts = definitions.flatMap((definition) => {
    if (definition.type === "TSTypeAliasDeclaration") return [read(definition.typeAnnotation)];
    const bases = (definition.extends ?? []).map((base) => readNamed(base, base.expression, scope));
    const { body } = definition.body;
    return bases.length > 0 && body.length === 0 ? bases : [...bases, readObject(definition, body, scope)];
  });
  return parts.length === 1 ? parts[0]! : extended(definitions[0]!, parts);
}

const MAX_DEPTH = 500;
const MAX_REENTRIES = 10;
const MAX_GENERIC_INSTANCES = 20_000;

/** One `Alias` for each definition and list of type arguments, which is how a type comes to contain itself. */
export function instanceOf(
  { scope, name }: Declared,
  definition: Definition | t.Class | t.VariableDeclarator,
  { node, arguments: args }: Pick<Reference, "node" | "arguments">,
  read: (scope: Scope) => Type,
): Type {
  const { reading, lineage } = scope;
  const instances = reading.instances.get(definition) ?? new Map<string, Deferred>();
  reading.instances.set(definition, instances);
  const key = args.map(identityOf).join();
  const known = instances.get(key);
  if (known) return known;
  const limit = limitReached(name, definition, args.length > 0, scope);
  if (limit) return unseen(node, args, { text: limit, cause: "limit" } satisfies Reason);

  const inner = { ...scope, lineage: { definition, depth: (lineage?.depth ?? 0) + 1, outer: lineage } };
  const alias = new Deferred(node, () => read(withArguments(definition, args, inner)), name);
  alias.file = scope.file;
  alias.isGeneric = args.length > 0;
  if (definition.type === "TSTypeAliasDeclaration" && isReadonlyOf(definition.typeAnnotation)) alias.isReadonly = true;
  instances.set(key, alias);
  return alias;
}

function limitReached(name: string, definition: t.Node, isGeneric: boolean, scope: Scope): string | undefined {
  if ((scope.lineage?.depth ?? 0) >= MAX_DEPTH) return `more than ${MAX_DEPTH} named types lead one to the next`;
  if (!isGeneric) return undefined;
  let reentries = 0;
  for (let each = scope.lineage; each; each = each.outer) if (each.definition === definition) reentries++;
  if (reentries >= MAX_REENTRIES) return `${name} hands itself new type arguments without end`;
  if (++scope.reading.genericInstances <= MAX_GENERIC_INSTANCES) return undefined;
  return `generic types are filled in more than ${MAX_GENERIC_INSTANCES.toLocaleString("en-US")} times for this file`;
}

export function withArguments(definition: t.Node, args: Type[], outer: Scope): Scope {
  const { typeParameters } = definition as Definition;
  if (typeParameters?.type !== "TSTypeParameterDeclaration") return outer;
  const parameters = new Map<string, Type>();
  const scope = { ...outer, parameters };
  typeParameters.params.forEach((parameter, at) => {
    const fallback = (): Type => (parameter.default ? readType(parameter.default, scope) : unseen(parameter));
    parameters.set(typeParameterName(parameter), args[at] ?? fallback());
  });
  return scope;
}

const identities = new WeakMap<object, number>();
let identityCount = 0;

/** The same for two arguments that are plainly one type. It forces nothing to be read. */
function identityOf(type: Type): string {
  if (!type.rules && type.kind === "primitive") return type.name;
  if (!type.rules && type.kind === "literal") return `${typeof type.value} ${JSON.stringify(String(type.value))}`;
  if (!type.rules && type.kind === "array") return `${identityOf(type.element)}[]`;
  if (type.kind === "union") return `(${type.alternatives.map(identityOf).join("|")})`;
  // A name with no arguments means the same each time that its place is read.
  const args =
    type.kind === "alias" ? type.imported?.arguments : type.kind === "reference" ? type.arguments : undefined;
  const subject = args?.length === 0 && !type.rules ? type.node : type;
  if (!identities.has(subject)) identities.set(subject, identityCount++);
  return String(identities.get(subject));
}
