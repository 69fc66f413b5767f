/** `boilermates.macro/select`: a view's `select`, as other ORMs than Prisma spell it. */

/** A column is `true`. A relation has a `select` of its own, or none where all of it is read. */
export interface Select {
  readonly [key: string]: true | { readonly select?: Select };
}

interface View<Given extends Select> {
  readonly select: Given;
}

type Columns<Given> = { -readonly [Key in keyof Given as Given[Key] extends true ? Key : never]: true };

type RelationKey<Given> = { [Key in keyof Given]: Given[Key] extends true ? never : Key }[keyof Given];

/** An ORM reads an empty table of relations as it reads none, but its types may not take one. */
type Under<Name extends string, Given, Table> = [RelationKey<Given>] extends [never]
  ? unknown
  : { [Key in Name]: Table };

export type DrizzleQuery<Given> = { columns: Columns<Given> } & Under<
  "with",
  Given,
  { [Key in RelationKey<Given>]: Given[Key] extends { select: infer Inner } ? DrizzleQuery<Inner> : true }
>;

export type TypeORMSelect<Given> = {
  -readonly [Key in keyof Given]: Given[Key] extends { select: infer Inner } ? TypeORMSelect<Inner> : true;
};

export type TypeORMRelations<Given> = {
  [Key in RelationKey<Given>]: Given[Key] extends { select: infer Inner }
    ? [RelationKey<Inner>] extends [never]
      ? true
      : TypeORMRelations<Inner>
    : true;
};

export type Path<Given> = {
  [Key in keyof Given & string]: Given[Key] extends { select: infer Inner } ? `${Key}.${Path<Inner>}` : Key;
}[keyof Given & string];

type Relation = [key: string, select: Select | undefined];

function relationsOf(select: Select): Relation[] {
  return Object.entries(select).flatMap(([key, part]): Relation[] => (part === true ? [] : [[key, part.select]]));
}

/** A relation that is read whole is `true` to both ORMs. */
function tableOf(relations: Relation[], spell: (select: Select) => unknown): Record<string, unknown> {
  return Object.fromEntries(relations.map(([key, select]) => [key, select ? spell(select) : true]));
}

const columnsOf = (select: Select): object =>
  Object.fromEntries(Object.entries(select).filter(([, part]) => part === true));

function selectOf(view: View<Select>, caller: string): Select {
  const select = (view as Partial<View<Select>> | undefined)?.select;
  // To an ORM, no selection means every column.
  if (typeof select !== "object") throw new TypeError(`${caller} takes a view, such as ${caller}(UserView).`);
  return select;
}

function drizzleQuery(select: Select): object {
  const relations = relationsOf(select);
  return { columns: columnsOf(select), ...(relations.length > 0 && { with: tableOf(relations, drizzleQuery) }) };
}

/**
 * For Drizzle's relational queries.
 *
 * @example
 * await db.query.members.findMany({ ...forDrizzle(MemberView), limit: 20 });
 */
export function forDrizzle<Given extends Select>(view: View<Given>): DrizzleQuery<Given> {
  return drizzleQuery(selectOf(view, "forDrizzle")) as DrizzleQuery<Given>;
}

const typeORMSelect = (select: Select): object => ({
  ...columnsOf(select),
  ...tableOf(relationsOf(select), typeORMSelect),
});

function typeORMRelations(select: Select): object {
  return tableOf(relationsOf(select), (inner) => relationsOf(inner).length === 0 || typeORMRelations(inner));
}

/**
 * For TypeORM's `find` and its kin.
 *
 * @example
 * await members.find({ ...forTypeORM(MemberView), take: 20 });
 */
export function forTypeORM<Given extends Select>(
  view: View<Given>,
): { select: TypeORMSelect<Given>; relations: TypeORMRelations<Given> } {
  const select = selectOf(view, "forTypeORM");
  return {
    select: typeORMSelect(select) as TypeORMSelect<Given>,
    relations: typeORMRelations(select) as TypeORMRelations<Given>,
  };
}

function pathsOf(select: Select): string[] {
  return Object.entries(select).flatMap(([key, part]) =>
    part !== true && part.select ? pathsOf(part.select).map((path) => `${key}.${path}`) : key,
  );
}

/**
 * Each column, with a dot after each relation on the way to it. For Kysely, MikroORM and Mongoose.
 *
 * @example
 * await db.selectFrom("members").select(paths(MemberSummary)).execute();
 */
export function paths<Given extends Select>(view: View<Given>): Path<Given>[] {
  return pathsOf(selectOf(view, "paths")) as Path<Given>[];
}
