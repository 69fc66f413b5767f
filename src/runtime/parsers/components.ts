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
      own[name] = { ...describe({ ...how, prefix, definitions, open: undefined }), title: name };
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
