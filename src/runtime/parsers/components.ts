/** Writes classes into an OpenAPI document's `components.schemas`. */
import { ownValue } from "../classes/construction";
import type { Describe, How, JsonSchema } from "./protocol";

export function componentName(wanted: string): string {
  return wanted.replace(/[^\w.-]/gu, "_");
}

/**
 * A class's recursive types are written with it. One type can have several schemas, by its type arguments or by the
 * class's options, so where their names are taken they start with the class's.
 */
export function componentOf(describe: Describe, title: string, isView: true | undefined, how: How): JsonSchema {
  const name = componentName(how.output && !isView ? `${title}Output` : title);
  if (!how.written!.includes(describe)) {
    how.written!.push(describe);
    for (const prefix of ["", name]) {
      const own: Record<string, JsonSchema> = { [name]: {} };
      const definitions = { "components/schemas": own };
      const schema = describe({ ...how, prefix, definitions, owner: name, open: undefined });
      own[name] = { ...schema, title: schema.title === title ? name : schema.title };
      const taken = Object.keys(own).find(
        (key) => JSON.stringify(ownValue(how.components, key) ?? own[key]) !== JSON.stringify(own[key]),
      );
      if (!taken) {
        Object.assign(how.components!, own);
        break;
      }
      if (prefix) throw new TypeError(`Two different schemas are named ${taken}. Rename one.`);
    }
  }
  return { $ref: `#/components/schemas/${name}` };
}

/** One type can have several schemas, as an input's and a view's may differ. The first gets its name, and the others their class's before it. */
export function namedSchema(wanted: string, schema: JsonSchema, how: How, members?: string[]): JsonSchema {
  if (!how.named) return schema;
  const named = members ? { ...schema, "x-enum-varnames": members } : schema;
  const taken = how.named === true ? how.components! : how.named;
  for (let tries = 0; ; tries++) {
    const name = componentName(tries === 0 ? wanted : how.owner! + wanted + (tries > 1 ? tries : ""));
    const present = ownValue(taken, name) ?? ownValue(Object.values(how.definitions!)[0], name) ?? named;
    if (JSON.stringify(present) !== JSON.stringify(named)) continue;
    how.components![name] = taken[name] = named;
    return { $ref: `#/components/schemas/${name}` };
  }
}

/** A discriminator takes only strings, and references. `lists` has the tag's values for each member. */
export function discriminated(members: JsonSchema[], key: string, lists: unknown[][]): JsonSchema {
  if (members.some(({ $ref }) => !$ref) || lists.flat().some((each) => typeof each !== "string")) {
    return { oneOf: members };
  }
  const mapping = Object.fromEntries(
    lists.flatMap((list, at) => list.map((each) => [each, members[at]!.$ref])),
  ) as object;
  return { oneOf: members, discriminator: { propertyName: key, mapping } };
}

export function taggedSchema(members: JsonSchema[], key: string, lists: unknown[][], how: How): JsonSchema {
  return how.named ? discriminated(members, key, lists) : { anyOf: members };
}
