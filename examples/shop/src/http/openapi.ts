import { createRequire } from "node:module";
import { dirname } from "node:path";
import { serveStatic } from "@hono/node-server/serve-static";
import { Hono } from "hono";
import { openAPIRouteHandler } from "hono-openapi";
import { schemas } from "./documented.js";

const SWAGGER_UI = dirname(createRequire(import.meta.url).resolve("swagger-ui-dist/package.json"));

/** The OpenAPI document of an API's routes, and a page that shows it. */
export function openApiRoutes(api: Hono) {
  const document = openAPIRouteHandler(api, {
    defaultValidationErrorResponse: false,
    documentation: {
      info: { title: "Shop", description: "Customers, products and orders.", version: "1.0.0" },
      components: {
        schemas,
        securitySchemes: { customer: { type: "http", scheme: "basic" }, admin: { type: "http", scheme: "bearer" } },
      },
    },
  });

  return new Hono()
    .get("/openapi.json", document)
    .get("/", serveStatic({ path: "src/http/openapi.html" }))
    .get("/:file{swagger-ui.+}", serveStatic({ root: SWAGGER_UI }));
}
