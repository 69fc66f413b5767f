const assert = require("node:assert/strict");
const { printRow } = require("../measure");

const SECRET = "secretKey";
const [STORED, SENT] = ["stored-secret", "sent-by-a-client"];
const TABLES = ["customers", "products", "orders", "lines"];

/** What is between `select` and `from`, or after `returning`. Drizzle gathers a relation in a column named `data`. */
function columnsRead(statements) {
  const lists = statements.flatMap(({ sql }) => sql.match(/select .*? from |returning .*/g) ?? []);
  const names = lists.flatMap((list) => list.replace(/ as "\w+"/g, "").match(/("\w+"\.)?"\w+"/g) ?? []);
  return names.filter((name) => !name.endsWith('"data"'));
}

async function traceAll(server, change = (call) => call) {
  const traces = {};
  for (const [name, call] of Object.entries(server.calls)) traces[name] = await server.trace(change(call));
  return traces;
}

async function reportColumns(servers) {
  const traces = await Promise.all(servers.map((server) => traceAll(server)));
  console.log("columns read");
  for (const name of Object.keys(traces[0])) {
    printRow(`  ${name}`, traces.map((trace) => columnsRead(trace[name].statements).length).join(" / "), "");
  }
}

/** Gives each table a column with a secret in it, and changes no model. */
function addSecretColumns(shop) {
  const [tables, migration] = ["src/db/tables.ts", "migrations/0000_shop.sql"];
  const column = `${SECRET}: text().notNull().default("${STORED}"),`;
  const source = shop.read(tables).replace(/pgTable\(\s*"\w+",\s*\{/g, `$& ${column}`);
  assert.equal(source.split(SECRET).length - 1, TABLES.length);
  const alter = (table) =>
    `--> statement-breakpoint\nALTER TABLE ${table} ADD "${SECRET}" text NOT NULL DEFAULT '${STORED}';`;
  return shop.write({ [tables]: source, [migration]: shop.read(migration) + TABLES.map(alter).join("") });
}

async function reportSecrets(servers) {
  const withSecret = (call) => ({ ...call, json: call.json && { ...call.json, [SECRET]: SENT } });
  const traces = await Promise.all(servers.map((server) => traceAll(server, withSecret)));
  const count = (what, isSo) =>
    printRow(`  ${what}`, traces.map((trace) => Object.values(trace).filter(isSo).length).join(" / "), "");
  console.log(`with a secret column in each table, of ${Object.keys(traces[0]).length} requests`);
  count("those that send it", ({ body }) => body.includes(STORED) || body.includes(SECRET));
  count("those that let a client write it", ({ statements }) => statements.some(({ values }) => values.includes(SENT)));
  count("those that read it", ({ statements }) => columnsRead(statements).some((name) => name.includes(SECRET)));
}

module.exports = { addSecretColumns, reportColumns, reportSecrets };
