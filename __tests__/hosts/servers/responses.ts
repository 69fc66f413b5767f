import assert from "node:assert/strict";
import { test } from "node:test";
import Fastify from "fastify";
import { Folder, TopicInput, Unions } from "./topic";

async function sent(Class: typeof Folder | typeof Unions, value: object): Promise<unknown> {
  const response = { 200: Class.jsonSchema({ target: "draft-07", io: "output" }) };
  const answer = await Fastify()
    .get("/", { schema: { response } }, async () => value)
    .inject("/");
  assert.equal(answer.statusCode, 200, answer.body);
  return answer.json();
}

test("a class that contains itself is written", async () => {
  const leaf = { name: "leaf", within: [] };
  const body = {
    name: "a",
    next: { ...leaf, next: leaf },
    up: { ...leaf, up: null },
    within: [{ ...leaf, within: [leaf] }],
  };
  assert.deepEqual(await sent(Folder, Folder.parse(body)), body);
});

const wide = { a: "", b: 1 };
for (const body of [
  { flat: wide },
  { flat: { a: "" } },
  { optional: { a: "", c: "2030-01-01T00:00:00.000Z" } },
  { deep: { x: wide } },
  { lists: [wide] },
  { record: { a: "", z: "" } },
  { classes: wide },
  { chain: { ...wide, next: { a: "", next: wide } } },
  { count: "12345678901234567890", counts: ["-1", null] },
  { count: null },
]) {
  test(`${JSON.stringify(body)} is sent whole`, async () => {
    assert.deepEqual(await sent(Unions, Unions.parse(body)), body);
  });
}

test("a key that no member declares is still dropped", async () => {
  assert.deepEqual(await sent(Unions, { flat: { ...wide, secret: "" } }), { flat: wide });
});

test("Fastify's validator passes over a default that breaks its rule, as parse does", async () => {
  const body = TopicInput.jsonSchema({ target: "draft-07" });
  const app = Fastify().post("/", { schema: { body } }, async () => "");
  for (const [payload, status] of [
    [{ title: "" }, 200],
    [{ title: "", note: "" }, 400],
  ] as const) {
    assert.equal((await app.inject({ method: "POST", url: "/", payload })).statusCode, status);
    assert.equal(TopicInput.safeParse(payload).success, status === 200);
  }
});
