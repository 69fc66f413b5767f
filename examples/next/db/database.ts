import "server-only";
import { drizzle, type LibSQLDatabase } from "drizzle-orm/libsql";
import { migrate } from "drizzle-orm/libsql/migrator";

async function open(): Promise<LibSQLDatabase> {
  const db = drizzle("file:talks.db");
  await migrate(db, { migrationsFolder: "db/migrations" });
  return db;
}

let opened: Promise<LibSQLDatabase> | undefined;

/** Opens on first use, so that a build touches no database. */
export function database(): Promise<LibSQLDatabase> {
  return (opened ??= open());
}
