/** What `@ApiProperty` and `@ApiSchema` may add to a class's JSON Schema: words for the reader, and no rules. */
import type { JsonSchema } from "../../runtime/parsers/protocol";
import { type Class, isOurs, ownStandardOf } from "./classes";
import { decorationsOf, type Options } from "./reflection";

const ANNOTATION = /^(description|examples?|deprecated|readOnly|writeOnly|externalDocs|x-.*)$/;

export function componentNameOf(type: Class): string | undefined {
  return decorationsOf(type).ofSchema.name as string | undefined;
}

export function annotated(schema: JsonSchema, type: Class, target: string): JsonSchema {
  const decorations = decorationsOf(type);
  const isShown = (key: string): boolean => !decorations.isHidden(key);
  const { required, ...rest } = schema;
  const properties = Object.entries(schema.properties ?? {})
    .filter(([key]) => isShown(key))
    .map(([key, property]) => [key, extended(property, decorations.ofProperty(key), target)] as const);
  return {
    ...extended(rest, decorations.ofSchema, target),
    ...(schema.properties && { properties: Object.fromEntries(properties) }),
    ...(required?.some(isShown) && { required: required.filter(isShown) }),
  };
}

function extended(schema: JsonSchema, options: Options, target: string): JsonSchema {
  const { examples, ...added } = Object.fromEntries(Object.entries(options).filter(([key]) => ANNOTATION.test(key)));
  // OpenAPI 3.0 has room for one example, and ignores what stands beside a `$ref`.
  const isOld = target === "openapi-3.0";
  if (Array.isArray(examples)) {
    Object.assign(added, isOld ? { example: examples[0] as unknown, ...added } : { examples });
  }
  if (Object.keys(added).length === 0) return schema;
  return { ...(isOld && schema.$ref ? { allOf: [schema] } : schema), ...added };
}

/** Those of our classes that a class's `@ApiProperty` decorators name. A JSON Schema has only their titles. */
export function classesNamedBy(type: Class): Class[] {
  const decorations = decorationsOf(type);
  return decorations.keys
    .map((key) => decorations.ofProperty(key).type)
    .flatMap((given) => (typeof given === "function" && given.name === "type" ? (given as () => unknown)() : given))
    .filter((each): each is Class => isOurs(ownStandardOf(each)));
}
