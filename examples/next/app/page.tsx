import { desc } from "drizzle-orm";
import type { ReactNode } from "react";
import { database } from "../db/database";
import { talks } from "../db/schema";
import { TalkView } from "../models/talk";
import { readOwnerToken } from "./owner";
import { ProposalForm } from "./proposal-form";
import { TalkTable } from "./talk-table";

export default async function Page(): Promise<ReactNode> {
  const ownerToken = await readOwnerToken();
  const db = await database();
  const rows = await db.select().from(talks).orderBy(desc(talks.id));
  // A row has an email and a token. Handing `rows` to the client component is a type error.
  const views = rows.map((row) => TalkView.for({ ownerToken }).from(row).toPlain());

  return (
    <>
      <header className="banner">
        <h1>Call for talks</h1>
        <p>Built something, broke something, or changed your mind? Come and tell the meetup.</p>
      </header>
      <main>
        <ProposalForm />
        <TalkTable talks={views} />
      </main>
    </>
  );
}
