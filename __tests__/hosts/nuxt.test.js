const { Host } = require("./host");
const { memberFiles, REPORTED } = require("./member-model");
const { nodeBinary, underNode } = require("./node-binary");
const { recipeFor } = require("./recipes");

let app;
afterEach(() => app.stopServers());

test("Nuxt builds a page and a server route that share a model", async () => {
  app = new Host("nuxt").install(["nuxt@^4.7"]).write({
    "nuxt.config.ts": recipeFor("nuxt.config.ts"),
    ...memberFiles("", "shared/models"),
    "app/app.vue": `<script setup lang="ts">import { report } from "#shared/models/report";</script>
      <template><p>{{ report() }}</p></template>`,
    "server/api/report.ts": `import { report } from "#shared/models/report";
      export default defineEventHandler(() => report());`,
  });
  app.run(...underNode(24, "npx nuxt build", "NUXT_TELEMETRY_DISABLED=1"));
  const server = [nodeBinary(24), ".output/server/index.mjs"];
  const url = await app.serve("env", (port) => ["HOST=127.0.0.1", `PORT=${port}`, ...server]);
  const textAt = async (path) => (await fetch(url + path)).text();
  expect(await textAt("/api/report")).toBe(REPORTED);
  expect(await textAt("/")).toContain(REPORTED.replaceAll('"', "&quot;"));
});
