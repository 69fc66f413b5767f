// Serves the built shop of the current folder, and tells its parent the port and, when asked, the SQL.
const { pathToFileURL } = require("node:url");
const { serve } = require("@hono/node-server");

import(pathToFileURL("bundle.mjs")).then(({ api, db: { $client: client } }) => {
  const statements = [];
  process.on("disconnect", () => process.exit());
  process.on("message", (message) => {
    if (message === "trace") {
      client.query = (sql, values, options) => {
        statements.push({ sql, values });
        return Object.getPrototypeOf(client).query.call(client, sql, values, options);
      };
    }
    process.send(statements.splice(0));
  });
  serve({ fetch: api.fetch, hostname: "127.0.0.1", port: 0 }, ({ port }) => process.send(port));
});
