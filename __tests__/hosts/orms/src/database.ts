import assert from "node:assert/strict";
import { PGlite } from "@electric-sql/pglite";
import { PGLiteSocketServer } from "@electric-sql/pglite-socket";

/** Every ORM gets these tables. `hash` and `note` are secrets. */
export async function database(): Promise<PGlite> {
  const db = await PGlite.create();
  await db.exec(`
    create type "Tier" as enum ('basic', 'gold');
    create table members (
      id serial primary key, email text not null, bio text, tier "Tier" not null default 'basic', tags text[] not null,
      prefs jsonb not null, owed numeric(10, 2) not null default 0, points bigint not null default 0,
      born timestamptz not null, photo bytea, hash text not null
    );
    create table loans (id serial primary key, "memberId" int not null references members, due timestamptz not null, note text not null);`);
  return db;
}

/** For an ORM that talks to a server. */
export async function served(db: PGlite): Promise<{ url: string; stop(): Promise<void> }> {
  const server = new PGLiteSocketServer({ db, host: "127.0.0.1", port: 0 });
  await server.start();
  const stop = (): Promise<void> => server.stop().then(() => db.close());
  return { url: `postgres://postgres@${server.getServerConn()}/postgres`, stop };
}

export const BODY = {
  email: " Ada@Example.com",
  tags: ["a", "b"],
  prefs: { theme: "dark", admin: true },
  points: "9007199254740993",
  born: "1990-05-01",
  hash: "sent by the client",
};

export const LOAN = { memberId: 1, due: new Date("2030-01-01"), note: "secret" };

/** What each view gives, after the patch. */
export const SHOWN = {
  id: 1,
  email: "ada@example.com",
  bio: "Hi",
  tier: "gold",
  tags: ["a", "b"],
  prefs: { theme: "dark" },
  points: 9007199254740993n,
  born: new Date("1990-05-01"),
};

export const REFUSED = { email: "no", bio: 1, tier: "lead", tags: [1], prefs: {}, points: 0.5, born: "never" };

export function assertRefused(issues: { path: unknown[] }[] | undefined): void {
  assert.deepEqual(issues?.map(({ path }) => path[0]).sort(), Object.keys(REFUSED).sort());
}

export function assertReadsNoSecret(statements: string[], ...wanted: string[]): void {
  const sql = statements.join("\n");
  for (const column of ["email", ...wanted]) assert.match(sql, new RegExp(`"${column}"`));
  assert.doesNotMatch(sql, /hash|note|photo|select\s+\*|"\.\*/i);
}
