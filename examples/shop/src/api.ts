import { Hono } from "hono";
import { bodyLimit } from "hono/body-limit";
import { languageDetector } from "hono/language";
import { refuse, sendProblem } from "./http/errors.js";
import { adminRoutes } from "./routes/admin.js";
import { customerRoutes } from "./routes/customers.js";
import { orderRoutes } from "./routes/orders.js";
import { productRoutes } from "./routes/products.js";

export const api = new Hono()
  .onError(sendProblem)
  .use(bodyLimit({ maxSize: 100_000 }))
  .use(languageDetector({ supportedLanguages: ["en", "fr"], fallbackLanguage: "en", order: ["header"], caches: false }))
  .route("/customers", customerRoutes)
  .route("/products", productRoutes)
  .route("/orders", orderRoutes)
  .route("/admin", adminRoutes)
  .all("*", () => refuse(404));
