import { describeRoute, type DescribeRouteOptions } from "hono-openapi";

/** The named schemas of the OpenAPI document. */
export const schemas = {};

/** Makes a middleware add to the documentation of each route that uses it. */
export function documented<Middleware extends object>(middleware: Middleware, spec: DescribeRouteOptions): Middleware {
  return Object.assign(middleware, describeRoute(spec));
}
