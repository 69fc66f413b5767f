import { cookies } from "next/headers";

const COOKIE = "owner";
const YEAR_IN_SECONDS = 365 * 24 * 60 * 60;

/** There are no accounts: a talk belongs to the browser that proposed it. */
export async function readOwnerToken(): Promise<string | undefined> {
  return (await cookies()).get(COOKIE)?.value;
}

export async function ensureOwnerToken(): Promise<string> {
  const token = (await readOwnerToken()) || crypto.randomUUID();
  (await cookies()).set(COOKIE, token, { httpOnly: true, sameSite: "lax", maxAge: YEAR_IN_SECONDS });
  return token;
}
