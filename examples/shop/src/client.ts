import { type ClientResponse, hc } from "hono/client";
import type { JSONParsed } from "hono/utils/types";
import type { api } from "./api.js";
import { Problem } from "./models/common.js";

/** Its paths, bodies and queries are typed by the routes. It imports none of the server's code. */
export function connect(url: string, as?: { email: string; password: string } | { adminToken: string }) {
  if (!as) return hc<typeof api>(url);
  const utf8 = (text: string) => String.fromCharCode(...new TextEncoder().encode(text));
  const authorization =
    "adminToken" in as ? `Bearer ${as.adminToken}` : `Basic ${btoa(utf8(`${as.email}:${as.password}`))}`;
  return hc<typeof api>(url, { headers: { authorization } });
}

export class Refused extends Error {
  constructor(
    readonly status: number,
    readonly problem: Problem,
  ) {
    super(problem.message);
  }
}

/** Checks a response against its view, and revives its dates. A view that does not fit the route is a type error. */
export async function read<Sent>(
  view: { fromJSON(value: unknown): Sent },
  request: Promise<ClientResponse<JSONParsed<NoInfer<Sent>>>>,
): Promise<Sent> {
  const response = await request;
  const body: unknown = await response.json();
  if (!response.ok) throw new Refused(response.status, Problem.fromJSON(body));
  return view.fromJSON(body);
}
