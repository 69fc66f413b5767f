/** What Swagger is given for our classes while it builds a document, and how that is read back. */
import type { JsonSchema } from "../../runtime/parsers/protocol";
import { type Class, isOurs, ownStandardOf, standardOf } from "./classes";
import { descriptionOf, objectOf, PREFIX, type Subject } from "./components";
import type { Answers } from "./reflection";

/** An extension, since Swagger passes those on as they are. */
const MARK = "x-boilermates";

/** No class can have such a name. */
const NAME = /^boilermates-(\d+)$/;

/** A subject, or one of its properties. */
export interface Place {
  subject: Subject;
  key?: string;
}

export class Placeholders {
  readonly subjects: Subject[] = [];
  readonly #outlines = new Map<unknown, JsonSchema>();
  readonly #target: string;
  readonly #named: Subject["named"];

  constructor(target: string, named: Subject["named"]) {
    this.#target = target;
    this.#named = named;
  }

  /** Swagger spreads the properties into parameters where the class is a `@Query()`. */
  answersFor(type: Class): Answers {
    const { [MARK]: mark, properties = {}, required = [] } = this.#outlineOf(type);
    return {
      name: `boilermates-${(mark as number[])[0]}`,
      properties: new Map(
        Object.entries(properties).map(([key, schema]) => [
          key,
          { type: String, required: required.includes(key), schema },
        ]),
      ),
    };
  }

  /** For Nest 12's `{ schema }`. `undefined` where that is another library's. */
  converted(schema: unknown): { schema: JsonSchema } | undefined {
    return isOurs(standardOf(schema)) ? { schema: this.#outlineOf(schema) } : undefined;
  }

  named(name: string): Subject | undefined {
    return this.subjects[Number(NAME.exec(name)?.[1])];
  }

  placeOf(object: unknown): Place | undefined {
    const { [MARK]: mark, $ref } = (object ?? {}) as Record<string, unknown>;
    if (Array.isArray(mark)) return { subject: this.subjects[mark[0] as number]!, key: mark[1] as string | undefined };
    const subject = typeof $ref === "string" ? this.named($ref.slice(PREFIX.length)) : undefined;
    return subject && { subject };
  }

  #outlineOf(given: unknown): JsonSchema {
    if (!this.#outlines.has(given)) {
      const subject = {
        standard: standardOf(given)!,
        type: ownStandardOf(given) && (given as Class),
        named: this.#named,
      };
      const id = this.subjects.push(subject) - 1;
      const { properties = {}, required } = objectOf(descriptionOf(subject, "input", this.#target)) ?? {};
      const marked = Object.fromEntries(Object.keys(properties).map((key) => [key, { [MARK]: [id, key] }]));
      this.#outlines.set(given, { [MARK]: [id], type: "object", properties: marked, required });
    }
    return this.#outlines.get(given)!;
  }
}
