import { drizzle } from "drizzle-orm/libsql";
import { migrate } from "drizzle-orm/libsql/migrator";
import { config } from "../config.js";
import * as schema from "./tables.js";

export const db = drizzle(config.DATABASE_URL, { schema });
await migrate(db, { migrationsFolder: "migrations" });
