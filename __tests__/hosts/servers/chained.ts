import assert from "node:assert/strict";
import { test } from "node:test";
import { initTRPC } from "@trpc/server";
import { Narrow } from "./topic";
import { UserSearch } from "./user";

const t = initTRPC.create();
const both = t.procedure.input(Narrow.schema).input(UserSearch.schema);
const caller = t
  .router({ both: both.query(({ input }) => [input.a.length, input.age + 1, input.role]) })
  .createCaller({});

test("chained inputs are both parsed", async () => {
  assert.deepEqual(await caller.both({ a: "ab", age: "36" }), [2, 37, "member"]);
  // @ts-expect-error the first input is missing
  await assert.rejects(caller.both({ age: 36 }), /Is required/);
  await assert.rejects(caller.both({ a: "", age: 1 }), /Must be at least 13/);
});
