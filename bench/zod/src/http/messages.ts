import type { Context } from "hono";
import { z } from "zod";

const inLanguage = (
  { localeError }: ReturnType<typeof z.locales.en>,
  own: Record<string, string>,
): z.core.ParseContext<z.core.$ZodIssue> => ({
  error: (issue) => (issue.code === "custom" ? own[issue.params?.code] : localeError(issue)),
});

const en = inLanguage(z.locales.en(), {
  taken: "Has an account already.",
  repeated: "Must not repeat an item.",
  badLine: "Is unknown, or repeated.",
});
const fr = inLanguage(z.locales.fr(), {
  taken: "A déjà un compte.",
  repeated: "Ne doit pas répéter un élément.",
  badLine: "Est inconnu, ou répété.",
});

export const messagesFor = (c: Context) => (c.var.language === "fr" ? fr : en);

/** What only the stored row shows to be wrong is thrown. */
export const issuesOf = (error: Error, _c: Context) => error instanceof z.ZodError && error.issues;
