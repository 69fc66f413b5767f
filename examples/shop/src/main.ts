import { serve } from "@hono/node-server";
import { api } from "./api.js";
import { config } from "./config.js";
import { openApiRoutes } from "./http/openapi.js";

const app = openApiRoutes(api).route("/", api);

serve({ fetch: app.fetch, hostname: "127.0.0.1", port: config.PORT }, ({ address, port }) => {
  console.log(`The shop is at http://${address}:${port}`);
  if (!process.env.ADMIN_TOKEN) console.log(`The admin's token, until you stop it, is ${config.ADMIN_TOKEN}`);
});
