const { symlinkSync } = require("node:fs");
const { join } = require("node:path");
const { onDisk } = require("../imports/support");
const { ROOT } = require("../support/project");

const COMPILERS = ["typescript-4", "typescript-5", "typescript", "typescript-7"];

const CONFIG = { strict: true, target: "es2022", module: "node16", types: [], lib: ["es2022"], skipLibCheck: true };

/** A project in which a compiler, this package and zod are installed. */
function installed(files, compiler = "typescript", compilerOptions = {}) {
  const config = { compilerOptions: { ...CONFIG, experimentalDecorators: true, ...compilerOptions } };
  const folder = onDisk({ "package.json": "{}", "tsconfig.json": JSON.stringify(config), ...files }).linkPackage();
  for (const [name, source] of [["zod", "zod"], ...(compiler ? [["typescript", compiler]] : [])]) {
    symlinkSync(join(ROOT, "node_modules", source), folder.path(`node_modules/${name}`), "junction");
  }
  return folder;
}

/** As much of an ORM as gives a row that syntax cannot read. The checker knows it by its name. */
const ORM = {
  "node_modules/drizzle-orm/package.json": '{ "name": "drizzle-orm", "version": "1.0.0", "types": "index.d.ts" }',
  "node_modules/drizzle-orm/index.js": "exports.table = (columns) => columns; exports.column = () => ({});",
  "node_modules/drizzle-orm/index.d.ts": `export interface Column<Data> { data?: Data }
    type Row<Columns> = { [Key in keyof Columns & string]: Columns[Key] extends Column<infer Data> ? Data : never };
    export declare function column<Data>(): Column<Data>;
    export declare function table<Columns>(columns: Columns): Columns & { $inferSelect: Row<Columns> };`,
};

const tables = (more = "") => `import { column, table } from "drizzle-orm";
  export const users = table({ id: column<number>(), name: column<string>(), hash: column<string>(), ${more} });
  export type UserRow = typeof users.$inferSelect;`;

/** Syntax gives up on it, and it changes nothing. */
const SAME = "export type Same<T> = [T] extends [infer Given] ? Given : never;";

module.exports = { COMPILERS, installed, ORM, SAME, tables };
