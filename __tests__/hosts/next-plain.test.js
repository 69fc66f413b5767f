const { inBrowser } = require("./browser");
const { routesApp } = require("./next-project");
const { ON_NEXT, SENT } = require("./roles-programs");

const MODELS = `import { boilermates, mapIn, nestedIn, pick } from "boilermates.macro";
  @boilermates("MemberView", { structural: true }) @pick("MemberView", "name")
  export class Member { name!: string; pinHash!: string; }
  @boilermates("NoteView", { structural: true }) @pick("NoteView", "card", "at", "writer", "readers")
  export class Note {
    @mapIn("NoteView", (card: string): string => "…" + card.slice(-4)) card!: string;
    at!: Date;
    @nestedIn("NoteView", MemberView) writer!: Member;
    @nestedIn("NoteView", MemberView) readers!: Member[];
    draft!: string;
  }
  const member = (name: string): Member => ({ name, pinHash: "secret-hash" });
  export const row: Note = {
    card: "secret-4444", at: new Date(0), writer: member("Ann"), readers: [member("Bo"), member("Cy")], draft: "secret-draft",
  };`;

const CARD = `"use client";
  import { useState } from "react";
  import type { NoteView } from "../models/note";
  export function Card({ note }: { note: NoteView.Plain }) {
    const [open, setOpen] = useState(false);
    return <>
      <h1>{note.writer.name} {note.card}</h1>
      <button onClick={() => setOpen(true)}>Readers</button>
      {open && <p id="readers">{note.readers.map(({ name }) => name).join()} {note.at.getUTCFullYear()}</p>}
    </>;
  }`;

const pagePassing = (note) => `import { NoteView, row } from "../models/note";
  import { Card } from "./card";
  export const dynamic = "force-dynamic";
  export default function Page() { return <Card note={${note}} />; }`;

let app;
beforeAll(() => {
  app = routesApp("next-plain").install();
  for (const unused of ["models", "app/api"]) app.remove(unused);
  app.write({
    ...ON_NEXT,
    "models/note.ts": MODELS,
    "app/card.tsx": CARD,
    "app/page.tsx": pagePassing("NoteView.from(row).toPlain()"),
  });
  app.run("next", "build");
});
afterEach(() => app.stopServers());

test("a nested variant reaches a client component through toPlain, and no secret reaches the page", async () => {
  const url = await app.serve("next", (port) => ["start", "--hostname", "127.0.0.1", "--port", port]);
  const html = await (await fetch(url)).text();
  expect(html).toContain("Ann");
  expect(html).not.toContain("secret");
  await inBrowser(url, async (page) => {
    await page.waitForLoadState("networkidle");
    await page.getByRole("button", { name: "Readers" }).click();
    expect([await page.textContent("h1"), await page.textContent("#readers")]).toEqual(["Ann …4444", "Bo,Cy 1970"]);
  });
});

test("a view reaches a client component through toPlain, and through fromJSON", async () => {
  const url = `${await app.serve("next", (port) => ["start", "--hostname", "127.0.0.1", "--port", port])}/ticket`;
  expect(await (await fetch(url)).text()).not.toContain("secret");
  expect(await (await fetch(`${url}/json`)).json()).toEqual(SENT);
  await inBrowser(url, async (page) => {
    for (const id of ["#fetched", "#given"]) expect(await page.textContent(id)).toBe("Ann 4444 F 1970");
  });
});

test("a whole row, a whole nested row and an instance are type errors in its place", () => {
  app.write({
    "app/row.tsx": pagePassing("row"),
    "app/nested.tsx": pagePassing("{ ...NoteView.from(row).toPlain(), writer: row.writer }"),
    "app/instance.tsx": pagePassing("NoteView.from(row)"),
  });
  const errors = app.attempt("tsc").output.match(/^\S+(?=\(\d+,\d+\): error)|(?<=: error )TS\d+/gm);
  expect(errors).toEqual(["instance", "nested", "row"].flatMap((name) => [`app/${name}.tsx`, "TS2322"]));
});
