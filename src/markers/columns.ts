/** What a column's type in the database says beyond its TypeScript type. */
import type { Ruled } from "./ruled";

type Int16 = { type: "integer"; minimum: -32768; maximum: 32767 };
type Int32 = { type: "integer"; minimum: -2147483648; maximum: 2147483647 };

/** MySQL's types do not show whether they are unsigned, so they get no bounds. */
type Whole =
  | `PgBig${"Int" | "Serial"}53`
  | `MySql${"TinyInt" | "SmallInt" | "MediumInt" | "Int" | "BigInt53" | "Serial" | "Year"}`
  | "SQLiteInteger";

type RuledNumber<Value, Column> = Column extends { columnType: "PgInteger" | "PgSerial" }
  ? Ruled<Value, Int32>
  : Column extends { columnType: "PgSmallInt" | "PgSmallSerial" }
    ? Ruled<Value, Int16>
    : Column extends { columnType: Whole }
      ? Ruled<Value, { type: "integer" }>
      : Value;

type RuledString<Value, Column> = Column extends { columnType: "PgUUID" }
  ? Ruled<Value, { format: "uuid" }>
  : Column extends { length: infer Length extends number }
    ? number extends Length
      ? Value
      : Ruled<Value, { maxLength: Length }>
    : Value;

/** Literals, as of an enum, need no rule. Only a key that stands for many makes a record that may be empty. */
type RuledColumn<Value, Column> = [NonNullable<Value>] extends [string | number]
  ? Record<never, never> extends Record<NonNullable<Value> & (string | number), true>
    ? [NonNullable<Value>] extends [string]
      ? RuledString<Value, Column>
      : RuledNumber<Value, Column>
    : Value
  : Value;

interface DrizzleTable {
  $inferSelect: object;
  _: { columns: { [key: string]: { _: object } } };
}

type DrizzleRow<Row, Table extends DrizzleTable> = {
  [Key in keyof Row]: RuledColumn<Row[Key], Table["_"]["columns"][Key & string]["_"]>;
};

interface PrismaModel<Row = object> {
  [key: symbol]: { types: { payload: { scalars: Row } } };
  fields: object;
}

/** Its types do not show the database, and so not how large an `Int` may be. */
type PrismaRow<Row, Fields> = {
  [Key in keyof Row]: Fields extends Record<Key, { typeName: "Int" | "Int[]" }>
    ? Ruled<Row[Key], { type: "integer" }>
    : Row[Key];
};

/**
 * The row of a Drizzle table or a Prisma model, with what its columns can hold as rules. An integer has to be whole, and
 * with Drizzle a `uuid()` is a UUID and a `varchar` has its length. To TypeScript it is just the row.
 *
 * @example
 * ```ts
 * export class User extends fieldsOf<Columns<typeof users>>() {}
 * export class Post extends fieldsOf<Columns<PrismaClient["post"]>>() {}
 * ```
 */
export type Columns<Table extends DrizzleTable | PrismaModel> = Table extends DrizzleTable
  ? DrizzleRow<Table["$inferSelect"], Table>
  : Table extends PrismaModel<infer Row>
    ? PrismaRow<Row, Table["fields"]>
    : never;
