import { drizzle } from "drizzle-orm/pglite";
import { migrate } from "drizzle-orm/pglite/migrator";
import { config } from "../config.js";
import * as schema from "./tables.js";

export const db = drizzle(config.DATABASE, { schema });
export type Database = typeof db;

await migrate(db, { migrationsFolder: "migrations" });
