/** Gathers the schemas that a document refers to. A class that is only spread into parameters adds none of its own. */
import type { JsonSchema } from "../../runtime/parsers/protocol";
import { annotated, classesNamedBy, componentNameOf } from "./annotations";
import { type Class, type Described, ownStandardOf, type Side } from "./classes";

export const PREFIX = "#/components/schemas/";

/** A class, or a schema that was given in its place. It serves one document, and keeps its descriptions for that. */
export interface Subject extends Partial<Record<Side, Description>> {
  standard: Described;
  type?: Class;
  /** The named types of the whole document, if those are components. */
  named?: Record<string, JsonSchema>;
}

/** One side of one subject, with all that it refers to. */
interface Description {
  subject: Subject;
  root: JsonSchema;
  parts: Record<string, JsonSchema>;
  /** The parts that are in the document by now. */
  adopted: Set<string>;
}

export function descriptionOf(subject: Subject, side: Side, target: string): Description {
  if (subject[side]) return subject[side];
  const parts = {};
  const root = subject.standard.jsonSchema![side]({ target, components: parts, named: subject.named });
  return (subject[side] = { subject, root, parts, adopted: new Set() });
}

/** `undefined` for a list. */
export function objectOf({ root, parts }: Description): JsonSchema | undefined {
  return root.$ref ? parts[nameIn(root)] : undefined;
}

export const nameIn = ({ $ref }: JsonSchema): string => $ref!.slice(PREFIX.length);

/** A copy of some JSON, with what `replace` makes of each object in it, if anything. */
export function rewritten(value: unknown, replace: (object: Record<string, unknown>) => unknown): unknown {
  if (Array.isArray(value)) return value.map((each) => rewritten(each, replace));
  if (typeof value !== "object" || value === null) return value;
  // An instance, such as a Date in an example, is kept. Under Jest there is more than one `Object.prototype`.
  if (Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value) !== null) return value;
  return (
    replace(value as Record<string, unknown>) ??
    Object.fromEntries(Object.entries(value).map(([key, each]) => [key, rewritten(each, replace)]))
  );
}

export class Components {
  readonly schemas = new Map<string, object>();
  readonly #classes: Set<Class>;
  readonly #target: string;

  constructor(subjects: Subject[], target: string) {
    this.#target = target;
    this.#classes = new Set(subjects.flatMap(({ type }) => type ?? []));
    for (const type of this.#classes) for (const named of classesNamedBy(type)) this.#classes.add(named);
  }

  /** The subject's own schema, or that of one of its properties. `undefined` if that is hidden. */
  use(subject: Subject, side: Side, key?: string): JsonSchema | undefined {
    const description = descriptionOf(subject, side, this.#target);
    const schema =
      key === undefined ? description.root : this.#partOf(description, nameIn(description.root)).properties![key];
    return schema && this.#adopted(schema, description);
  }

  add(name: string, schema: object): void {
    const present = this.schemas.get(name);
    if (present && JSON.stringify(present) !== JSON.stringify(schema)) {
      throw new TypeError(
        `Two different schemas are named ${name}. Rename one class, or give it @ApiSchema({ name }).`,
      );
    }
    this.schemas.set(name, schema);
  }

  #adopted(schema: JsonSchema, description: Description): JsonSchema {
    const { subject, parts, adopted } = description;
    return rewritten(schema, (object) => {
      if (typeof object.propertyName === "string" && object.mapping) {
        const renamed = ([value, $ref]: [string, string]): unknown[] => [
          value,
          this.#adopted({ $ref }, description).$ref,
        ];
        return {
          ...object,
          mapping: Object.fromEntries(Object.entries(object.mapping).map(renamed)) as object,
        };
      }
      const [written, ...deeper] = typeof object.$ref === "string" ? object.$ref.slice(PREFIX.length).split("/") : [];
      if (written === undefined || !Object.hasOwn(parts, written)) return undefined;
      const name = this.#nameFor(written, subject);
      if (!adopted.has(written)) {
        adopted.add(written);
        const part = this.#partOf(description, written);
        this.add(name, this.#adopted(name === written ? part : { ...part, title: name }, description));
      }
      return { ...object, $ref: PREFIX + [name, ...deeper].join("/") };
    }) as JsonSchema;
  }

  #partOf({ subject, parts }: Description, written: string): JsonSchema {
    const type = this.#classOf(written, subject);
    return type ? annotated(parts[written]!, type, this.#target) : parts[written]!;
  }

  #nameFor(written: string, subject: Subject): string {
    const type = this.#classOf(written, subject);
    const chosen = type && componentNameOf(type);
    return chosen ? chosen + written.slice(ownStandardOf(type)!.title!.length) : written;
  }

  /** Two classes may share a title, if `@ApiSchema` tells them apart. */
  #classOf(written: string, subject: Subject): Class | undefined {
    const fits = (type: Class): boolean => {
      const { title, view } = ownStandardOf(type)!;
      return written === title || (!view && written === `${title}Output`);
    };
    if (subject.type && fits(subject.type)) return subject.type;
    const fitting = [...this.#classes].filter(fits);
    return fitting.length === 1 ? fitting[0] : undefined;
  }
}
