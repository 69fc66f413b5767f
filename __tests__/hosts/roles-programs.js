// Programs that use roles, which other host tests add to the projects that they build anyway.
const { SAME } = require("./recipes");

/** What a program of `node:test` cases prints when they all pass. */
const ALL_PASS = /^# pass [1-9]\d*\n# fail 0$/m;

const NODE_TEST = `import assert from "node:assert/strict";
  import { test } from "node:test";`;

const TICKET = `import { input, mapIn, nestedIn, patch, rule, view } from "boilermates.macro";
  @view("HolderView", "name", { fromJSON: true })
  export class Holder { name!: string; pinHash!: string; }

  @input("TicketInput", "card", "seat")
  @patch("TicketPatch", "seat")
  @view("TicketView", "card", "seat", "startsAt", "holder", { keys: "snake_case", fromJSON: true })
  export class Ticket {
    @rule({ minLength: 8, in: "TicketInput" }) @mapIn("TicketView", (card: string): string => card.slice(-4)) card!: string;
    seat!: { rowName: string };
    startsAt!: Date;
    @nestedIn("TicketView", HolderView) holder!: Holder;
    margin!: string;
  }`;

const ROW = `import type { Ticket } from "./ticket";
  const seat = { rowName: "F", note: "secret-note" };
  export const row: Ticket = {
    card: "secret-4444", seat, startsAt: new Date(0), holder: { name: "Ann", pinHash: "secret-hash" }, margin: "secret-margin",
  };`;

const SENT = { card: "4444", seat: { row_name: "F" }, starts_at: "1970-01-01T00:00:00.000Z", holder: { name: "Ann" } };

const ticketIn = (folder) => ({ [`${folder}/ticket.ts`]: TICKET, [`${folder}/row.ts`]: ROW });

const ON_SERVERS = {
  ...ticketIn("src"),
  "src/roles.ts": `${NODE_TEST}
    import { sValidator } from "@hono/standard-validator";
    import { createTRPCClient, httpLink } from "@trpc/client";
    import { initTRPC } from "@trpc/server";
    import { fetchRequestHandler } from "@trpc/server/adapters/fetch";
    import { Hono } from "hono";
    import { testClient } from "hono/testing";
    import { row } from "./row";
    import { Ticket, TicketInput, TicketPatch, TicketView } from "./ticket";
    ${SAME}
    const SENT = ${JSON.stringify(SENT)};
    const body = { card: "12345678", seat: { rowName: "A" }, margin: "forged" };
    const BOUGHT = { ...SENT, card: "5678", seat: { row_name: "A" } };

    const { router, procedure } = initTRPC.create();
    const tickets = router({
      row: procedure.output(TicketView).query(() => row),
      bySchema: procedure.output(TicketView.schema).query(() => row),
      view: procedure.output(TicketView).query(() => TicketView.from(row)),
      list: procedure.output(TicketView.listSchema).query(() => [row, TicketView.from(row)]),
      // @ts-expect-error the holder was not loaded
      unloaded: procedure.output(TicketView).query(() => ({ ...row, holder: undefined })),
      buy: procedure.input(TicketInput).output(TicketView).mutation(({ input }) => {
        same<typeof input, TicketInput>();
        return input.into(Ticket, row);
      }),
    });
    const client = createTRPCClient<typeof tickets>({
      links: [httpLink({
        url: "http://localhost/trpc",
        fetch: (url, init) => fetchRequestHandler({ endpoint: "/trpc", router: tickets, req: new Request(url, init as RequestInit) }),
      })],
    });

    test("tRPC's output maps and strips a row, and maps a view no second time", async () => {
      const sent = await client.row.query();
      same<typeof sent.seat.row_name, string>();
      // @ts-expect-error the answer has no margin
      assert.equal(sent.margin, undefined);
      assert.deepEqual([sent, await client.bySchema.query(), await client.view.query()], [SENT, SENT, SENT]);
      assert.deepEqual(await client.list.query(), [SENT, SENT]);
    });

    test("tRPC's output refuses a row that lacks a field, and sends none of it", () =>
      assert.rejects(client.unloaded.query(), (error: Error) => {
        assert.doesNotMatch(JSON.stringify(error), /secret/);
        return error.message === "Output validation failed";
      }));

    test("tRPC takes an input", async () => {
      assert.deepEqual(await client.buy.mutate(body), BOUGHT);
      await assert.rejects(client.buy.mutate({ ...body, card: "1" }), /card/);
    });

    const hono = testClient(new Hono()
      .post("/ticket", sValidator("json", TicketInput), (c) => c.json(TicketView.from({ ...row, ...c.req.valid("json").changes() }), 201))
      .patch("/ticket", sValidator("json", TicketPatch), (c) => c.json(TicketView.from(c.req.valid("json").applyTo({ ...row })))));

    test("Hono takes an input and a patch, and sends a view that its client can revive", async () => {
      const reply = await hono.ticket.$post({ json: body });
      assert(reply.status !== 400);
      const sent = await reply.json();
      same<typeof sent.starts_at, string>();
      assert.deepEqual(sent, BOUGHT);
      assert.deepEqual(TicketView.fromJSON(sent).starts_at, new Date(0));
      assert.deepEqual(await (await hono.ticket.$patch({ json: body })).json(), { ...BOUGHT, card: "4444" });
      // @ts-expect-error a number is no name
      assert.equal((await hono.ticket.$patch({ json: { seat: { rowName: 1 } } })).status, 400);
    });`,
};

const ON_TYPEORM = {
  "src/roles/entities.ts": `import { input, nestedIn, optionalIn, patch, rule, view } from "boilermates.macro";
    import { Column, CreateDateColumn, Entity, ManyToOne, OneToMany, PrimaryGeneratedColumn, type Relation } from "typeorm";

    // A project's own decorator, which would stop the database from starting if a variant had it too.
    const Json = () => Column("simple-json");

    export abstract class Stored {
      @PrimaryGeneratedColumn() id!: number;
      @CreateDateColumn() createdAt!: Date;
    }

    @Entity() @input("BookInput", "title") @view("BookView", "id", "title")
    export class Book extends Stored {
      @Column() title!: string;
      @Column({ default: 7 }) cost!: number;
      @ManyToOne(() => Author, (author) => author.books) author!: Relation<Author>;
    }

    @Entity()
    @input("AuthorInput", "email", "address", "books")
    @patch("AuthorPatch", "email", "address")
    @view("AuthorView", "id", "createdAt", "address", "books")
    @view("AuthorBrief", "id", "books")
    export class Author extends Stored {
      @Column() @rule({ format: "web-email" }) email!: string;
      @Column() passwordHash!: string;
      @Json() address!: { city: string };
      @OneToMany(() => Book, (book) => book.author, { cascade: true })
      @nestedIn("AuthorInput", BookInput) @nestedIn(["AuthorView", "AuthorBrief"], BookView) @optionalIn("AuthorBrief")
      books!: Book[];
    }`,
  "src/roles/cases.ts": `${NODE_TEST}
    import { DataSource, getMetadataArgsStorage } from "typeorm";
    import { Author, AuthorBrief, AuthorInput, AuthorPatch, AuthorView, Book, Stored } from "./entities.js";

    const address = { city: "Oslo", doorCode: "secret" };
    async function open() {
      const source = await new DataSource({ type: "sqljs", entities: [Author, Book], synchronize: true }).initialize();
      const authors = source.getRepository(Author);
      await authors.save({ email: "a@example.com", passwordHash: "secret", address, books: [{ title: "One" }] });
      return authors;
    }

    test("TypeORM knows of no variant", () => {
      assert.deepEqual(new Set(getMetadataArgsStorage().columns.map(({ target }) => target)), new Set([Stored, Book, Author]));
    });

    test("a view of an entity narrows its relation and its JSON column", async () => {
      const author = await (await open()).findOneOrFail({ where: { id: 1 }, relations: { books: { author: true } } });
      assert.deepEqual(JSON.parse(JSON.stringify(AuthorView.from(author))), {
        id: 1, createdAt: author.createdAt.toJSON(), address: { city: "Oslo" }, books: [{ id: 1, title: "One" }],
      });
    });

    test("a relation that was not loaded is named, unless it is optional", async () => {
      const author = await (await open()).findOneByOrFail({ id: 1 });
      assert.throws(() => AuthorView.from(author), /a row with no books/);
      assert.equal(JSON.stringify(AuthorBrief.from(author)), '{"id":1}');
    });

    test("an input's changes are saved with their cascade, and cannot choose a row to overwrite", async () => {
      const authors = await open();
      const body = { id: 1, email: "b@example.com", address, books: [{ id: 1, title: "Two", cost: 0 }] };
      await authors.save(authors.create({ ...AuthorInput.parse(body).changes(), passwordHash: "h" }));
      const all = await authors.find({ relations: { books: true }, order: { id: "ASC" } });
      assert.deepEqual(all.map((each) => [each.address, each.books.map(({ title, cost }) => [title, cost])]), [
        [address, [["One", 7]]],
        [{ city: "Oslo" }, [["Two", 7]]],
      ]);
    });

    test("a patch is saved through applyTo or update, and changes nothing else", async () => {
      const authors = await open();
      await authors.save(AuthorPatch.parse({ email: "c@example.com", passwordHash: "x" }).applyTo(await authors.findOneByOrFail({ id: 1 })));
      await authors.update(1, AuthorPatch.parse({ address: { city: "Rome" }, id: 5 }).changes());
      const { email, passwordHash, address: saved } = await authors.findOneByOrFail({ id: 1 });
      assert.deepEqual([email, passwordHash, saved], ["c@example.com", "secret", { city: "Rome" }]);
    });`,
};

const ON_NEXT = {
  ...ticketIn("models"),
  "app/ticket/json/route.ts": `import { row } from "../../../models/row";
    import { TicketView } from "../../../models/ticket";
    export const GET = () => Response.json(TicketView.from(row));`,
  "app/ticket/page.tsx": `import { row } from "../../models/row";
    import { TicketView } from "../../models/ticket";
    import { Stub } from "./stub";
    export const dynamic = "force-dynamic";
    export default function Page() { return <Stub given={TicketView.from(row).toPlain()} />; }`,
  "app/ticket/stub.tsx": `"use client";
    import { useEffect, useState } from "react";
    import { TicketView } from "../../models/ticket";
    const text = ({ holder, card, seat, starts_at }: TicketView | TicketView.Plain) =>
      [holder.name, card, seat.row_name, starts_at.getUTCFullYear()].join(" ");
    export function Stub({ given }: { given: TicketView.Plain }) {
      const [fetched, setFetched] = useState<TicketView>();
      useEffect(() => void fetch("/ticket/json").then((reply) => reply.json()).then(TicketView.fromJSON).then(setFetched), []);
      return <><p id="given">{text(given)}</p>{fetched && <p id="fetched">{text(fetched)}</p>}</>;
    }`,
};

const ON_CREATE_REACT_APP = {
  ...ticketIn("src"),
  "src/roles.ts": `import { row } from "./row";
    import { TicketInput, TicketPatch, TicketView } from "./ticket";
    const body = { card: "1", seat: { rowName: "A", note: "forged" } };
    document.documentElement.dataset.roles = JSON.stringify({
      sent: TicketView.from(row),
      year: TicketView.fromJSON(JSON.parse(JSON.stringify(TicketView.from(row)))).starts_at.getUTCFullYear(),
      refused: TicketInput.safeParse(body).issues?.map(({ path }) => path),
      changes: TicketPatch.parse(body).changes(),
    });`,
};

module.exports = { ALL_PASS, ON_CREATE_REACT_APP, ON_NEXT, ON_SERVERS, ON_TYPEORM, SENT };
