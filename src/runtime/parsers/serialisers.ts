/** What an output schema needs for Fastify, which writes a response by it. */
import { ownValue } from "../classes/construction";
import { definitionsOf, orNull, pathOfDefinition } from "./json-schema";
import type { How, JsonSchema } from "./protocol";

/** It writes a bigint as a string, but only where it does not have to choose a type by the value. */
export function digitsOrNull(schema: JsonSchema, how: How): JsonSchema {
  return how.output && how.target === "draft-07"
    ? { if: { type: "null" }, then: { type: "null" }, else: schema }
    : orNull(schema, how);
}

/**
 * It writes a value by the first branch that fits, and drops the keys which that branch lacks. So a branch that could
 * take a later one's value lists that one's keys too, as optional.
 */
export function untaggedSchema(branches: JsonSchema[], how: How): JsonSchema {
  if (how.output && !how.components) {
    (how.last ??= []).push(() => {
      const members = branches.flatMap((branch) => membersOfSchema(branch, how));
      members.forEach((member, at) => members.slice(at + 1).forEach((later) => widenSchema(member, later, how, [])));
    });
  }
  return { anyOf: branches };
}

function membersOfSchema(schema: unknown, how: How): JsonSchema[] {
  if (typeof schema !== "object" || !schema) return [];
  const { $ref, anyOf, oneOf, allOf, type } = schema as JsonSchema;
  const inner = $ref
    ? [Object.entries(definitionsOf(how)).find(([name]) => pathOfDefinition(name, how) === $ref)?.[1]]
    : !type && (anyOf ?? oneOf ?? allOf);
  return inner ? inner.flatMap((each) => membersOfSchema(each, how)) : [schema as JsonSchema];
}

function widenSchema(schema: JsonSchema, other: JsonSchema, how: How, done: JsonSchema[][]): void {
  if (schema === other || !mayTake(schema, other) || done.some(([a, b]) => a === schema && b === other)) return;
  done.push([schema, other]);
  const widenPart = (own: unknown, theirs: unknown): void => {
    for (const part of membersOfSchema(own, how)) {
      for (const each of membersOfSchema(theirs, how)) widenSchema(part, each, how, done);
    }
  };
  const copyOf = (part: unknown): JsonSchema => JSON.parse(JSON.stringify(part)) as JsonSchema;
  const itemsOf = ({ prefixItems, items }: JsonSchema): unknown[] => [prefixItems, items].flat();
  for (const own of itemsOf(schema)) for (const theirs of itemsOf(other)) widenPart(own, theirs);
  for (const [key, theirs] of Object.entries(other.properties ?? {})) {
    const own = ownValue(schema.properties, key) ?? schema.additionalProperties;
    if (own !== undefined) widenPart(own, theirs);
    else if (schema.properties) schema.properties[key] = copyOf(theirs);
  }
  if (!other.additionalProperties) return;
  for (const own of [schema.additionalProperties, ...Object.values(schema.properties ?? {})]) {
    widenPart(own, other.additionalProperties);
  }
  if (schema.properties) schema.additionalProperties ??= copyOf(other.additionalProperties);
}

/** Whether the other can have each key that this one requires, with a value that it allows. */
function mayTake(schema: JsonSchema, other: JsonSchema): boolean {
  return (schema.required ?? []).every((key) => {
    const [own, theirs] = [schema.properties?.[key]?.enum, ownValue<JsonSchema>(other.properties, key)];
    return theirs ? !own || !theirs.enum || theirs.enum.some((each) => own.includes(each)) : other.additionalProperties;
  });
}
