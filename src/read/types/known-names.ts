/** The names of other packages whose meaning we know. Each counts only where it comes from its package. */
import type * as t from "@babel/types";
import { PACKAGE_NAME } from "../../model/package-name";
import type { Type } from "../../model/types";

const TYPEORM = /^typeorm(\/|$)/;
const MIKRO_ORM = /^@?mikro-orm(\/|$)/;
const MONGOOSE = /^(mongoose|@typegoose\/typegoose)(\/|$)/;
const PRISMA = /^@prisma\/client\/runtime\//;
export const SEQUELIZE = /^(sequelize(-typescript)?|@sequelize\/core)(\/|$)/;

/** The source of a pattern for their names. */
export const MAPPED_CLASSES = "(Partial|Pick|Omit|Intersection)Type";

export type Meaning =
  /** It stands for its first argument. */
  | "wrapper"
  /** It holds values of its arguments. */
  | "container"
  /** It types a method that an ORM adds. */
  | "method"
  | "Prisma model"
  /** An ORM's row, which only the checker can read. */
  | "row"
  | "Ruled"
  | "mapped class";

const OURS = new RegExp(`^${PACKAGE_NAME.replace(".", "\\.")}$`);

const KNOWN: [names: RegExp, from: RegExp, meaning: Meaning][] = [
  [/^Relation$/, TYPEORM, "wrapper"],
  [/^(Rel|Opt|Hidden)$/, MIKRO_ORM, "wrapper"],
  [/^(CreationOptional|NonAttribute|ForeignKey)$/, SEQUELIZE, "wrapper"],
  [/^GetPayloadResult$/, PRISMA, "wrapper"],
  [/^DefaultSelection$/, PRISMA, "Prisma model"],
  [/^Infer(Select|Insert)?Model$/, /^drizzle-orm(\/|$)/, "row"],
  [/^(Selectable|Insertable|Updateable)$/, /^kysely$/, "row"],
  [/^(Collection|Ref|Reference|IdentifiedReference|LazyRef|Loaded\w*)$/, MIKRO_ORM, "container"],
  [/^(Ref|PopulatedDoc|DocumentArray|HydratedDocument)$/, MONGOOSE, "container"],
  [/Association\w*Mixin$/, SEQUELIZE, "method"],
  [/^Ruled$/, OURS, "Ruled"],
  [/^Columns$/, OURS, "row"],
  [new RegExp(`^${MAPPED_CLASSES}$`), /^@nestjs\/(mapped-types|swagger|graphql)(\/|$)/, "mapped class"],
];

export function meaningOf(specifier: string, name: string): Meaning | undefined {
  return KNOWN.find(([names, from]) => from.test(specifier) && names.test(name))?.[2];
}

/** For a name whose origin cannot be found out. Only those that hardly anyone else uses are guessed at. */
export function likelyMeaningOf(name: string): Meaning | undefined {
  if (name === "Relation" || name === "Rel") return "wrapper";
  return KNOWN.find(([names, , meaning]) => (meaning === "method" || meaning === "container") && names.test(name))?.[2];
}

export const isRowKey = (key: string | undefined): boolean => key === "$inferSelect" || key === "$inferInsert";

export function rowOfOrm(node: t.Node): Type {
  return {
    kind: "unseen",
    node,
    parts: [],
    why: { text: "it takes a type checker to read an ORM's row" },
    isRow: true,
  };
}
