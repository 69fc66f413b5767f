"use server";

import { and, eq } from "drizzle-orm";
import { refresh } from "next/cache";
import { database } from "../db/database";
import { talks } from "../db/schema";
import { TalkForm, TalkKey, TalkPatch } from "../models/talk";
import { ensureOwnerToken, readOwnerToken } from "./owner";

export interface ProposalState {
  stored?: boolean;
  issues?: { path: (string | number)[]; message: string }[];
  /** React resets a form after its action, so a refused one gets its text back. */
  typed?: Partial<Record<TalkForm.Field, string>>;
}

export async function proposeTalk(_previous: ProposalState, form: FormData): Promise<ProposalState> {
  const result = TalkForm.safeParse(form);
  if (!result.success) {
    const typed = Object.fromEntries(TalkForm.FIELDS.map((name) => [name, form.get(name)?.toString()]));
    return { issues: result.issues, typed };
  }

  // Safe to spread: it has the listed fields and no others, whatever was posted.
  const db = await database();
  await db.insert(talks).values({ ...result.data.changes(), ownerToken: await ensureOwnerToken() });
  refresh();
  return { stored: true };
}

export async function changeTalk(form: FormData): Promise<void> {
  // The page's buttons send nothing invalid, so there is no issue to show, and `parse` may throw.
  const { id } = TalkKey.parse(form);
  const changes = TalkPatch.parse(form).changes();
  const ownerToken = await readOwnerToken();
  if (!ownerToken || Object.keys(changes).length === 0) return;

  const db = await database();
  await db
    .update(talks)
    .set(changes)
    .where(and(eq(talks.id, id), eq(talks.ownerToken, ownerToken)));
  refresh();
}
