/**
 * Swagger has no hook for a bare class. It finds classes in many places, and asks `Reflect` what each one holds.
 * So for the length of one synchronous call, the questions about our classes are answered here. No metadata changes.
 */
import { type Class, isOurs, ownStandardOf } from "./classes";

const SCHEMA = "swagger/apiSchema";
const KEYS = "swagger/apiModelPropertiesArray";
const PROPERTY = "swagger/apiModelProperties";
const HIDDEN = "swagger/apiModelPropertyHidden";

type Getter = (key: unknown, target: object, property?: string) => unknown;

/** What reflect-metadata adds to `Reflect`. Nest has loaded it. */
interface Metadata {
  getMetadata: Getter;
  getOwnMetadata: Getter;
  defineMetadata: (key: unknown, value: unknown, target: object, property?: string) => void;
}

const reflect = Reflect as unknown as Metadata;

export type Options = Record<string, unknown>;

export interface Decorations {
  ofSchema: Options;
  /** Those that have `@ApiProperty`. */
  keys: string[];
  ofProperty(key: string): Options;
  isHidden(key: string): boolean;
}

/** What Swagger's decorators say of a class. It must not be called within `withAnswers`. */
export function decorationsOf(type: Class): Decorations {
  const prototype = type.prototype as object;
  const ofSchema = (reflect.getOwnMetadata(SCHEMA, type) as Options[] | undefined)?.at(-1) ?? {};
  return {
    ofSchema,
    keys: ((reflect.getMetadata(KEYS, prototype) as string[] | undefined) ?? []).map((key) => key.slice(1)),
    ofProperty: (key) => (reflect.getMetadata(PROPERTY, prototype, key) as Options | undefined) ?? {},
    isHidden: (key) => reflect.getMetadata(HIDDEN, prototype, key) === true,
  };
}

/** What Swagger is told of one class. */
export interface Answers {
  name: string;
  properties: Map<string, object>;
}

export function withAnswers<Result>(answersFor: (type: Class) => Answers, action: () => Result): Result {
  const { getMetadata, getOwnMetadata, defineMetadata } = reflect;
  const classOf = (prototype: object): Class | undefined => {
    const type = prototype.constructor as Class | undefined;
    return type?.prototype === prototype && isOurs(ownStandardOf(type)) ? type : undefined;
  };
  const intercepted: Metadata = {
    getMetadata(key, target, property) {
      const type = key === KEYS || key === PROPERTY ? classOf(target) : undefined;
      if (!type) return getMetadata(key, target, property);
      const { properties } = answersFor(type);
      return key === KEYS ? [...properties.keys()].map((name) => `:${name}`) : { ...properties.get(property!) };
    },
    getOwnMetadata: (key, target, property) =>
      key === SCHEMA && isOurs(ownStandardOf(target))
        ? [{ name: answersFor(target as Class).name }]
        : getOwnMetadata(key, target, property),
    defineMetadata(key, value, target, property) {
      // Swagger merges what its CLI plugin wrote into what it has just read, and would store our answers.
      if (!String(key).startsWith(PROPERTY) || !classOf(target)) defineMetadata(key, value, target, property);
    },
  };
  Object.assign(reflect, intercepted);
  try {
    return action();
  } finally {
    Object.assign(reflect, { getMetadata, getOwnMetadata, defineMetadata });
  }
}
