const { json, load } = require("../support/compile");

test("a renamed default is fresh each time, and the round trip is equal", () => {
  const { Post, Wire, Empty } = load(`
    @boilermates("Wire", "Empty") export class Post { @notIn("Empty") @renameIn("Wire", "tag-list") tags: string[] = []; }`);
  const [first, second] = [Wire.from(new Empty()), Wire.from(new Empty())];
  expect(first["tag-list"]).toEqual([]);
  expect(first["tag-list"]).not.toBe(second["tag-list"]);

  const post = Post.of({ tags: ["a"] });
  expect(Post.from(Wire.from(post))).toStrictEqual(post);
  expect(json(Wire.of({ tags: ["no"], "tag-list": ["yes"] }))).toEqual({ "tag-list": ["yes"] });
  expect(json(Wire.from(new Empty(), { "tag-list": ["r"] }))).toEqual({ "tag-list": ["r"] });
  expect(json(new Wire().setTagList(["s"]))).toEqual({ "tag-list": ["s"] });
});

describe("mapIn", () => {
  const { Task, Text, Epoch, calls } = load(`
    export const calls: unknown[] = [];
    export function toEpoch(date: Date | null) { calls.push(date); return date && date.getTime(); }
    @boilermates("Text", "Epoch") export class Task {
      @mapIn("Text", (due: Date): string => due.toJSON())
      @mapIn("Epoch", (due: Date): number => due.getTime(), (due: number): Date => new Date(due))
      due: Date = new Date(0);
      @mapIn("Epoch", toEpoch) done?: Date | null;
    }`);

  test("with no back, the way back treats the field as missing", () => {
    const text = Text.from(Task.of({ due: new Date(5) }));
    expect(text.due).toBe("1970-01-01T00:00:00.005Z");
    expect(text.intoTask(new Date(9)).due).toEqual(new Date(9));
    const { Due, DueText } = load(`@boilermates("DueText") export class Due { @mapIn("DueText", String) due!: Date; }`);
    expect(() => Due.from(DueText.of({ due: "x" }))).toThrow('Due.from needs "due"');
  });

  test("between variants a value goes through the declared type, and so does a default", () => {
    expect(Text.from(Epoch.of({ due: 7 })).due).toBe("1970-01-01T00:00:00.007Z");
    expect(new Epoch().due).toBe(0);
  });

  test("the function is called for null, but not for undefined", () => {
    expect("done" in Epoch.from(new Task())).toBe(false);
    expect(Epoch.from(Task.of({ done: null })).done).toBe(null);
    expect(calls).toEqual([null]);
  });
});

test("requiredIn demands a value, and optionalIn leaves absent absent", () => {
  const { Row, Saved, Loose } = load(`
    @boilermates("Saved", "Loose") export class Row { @requiredIn("Saved") id?: number; @optionalIn("Loose") n = 1; }`);
  expect(() => Saved.from(new Row())).toThrow('Saved.from needs "id"');
  expect([Saved.from(new Row(), { id: 1 }).id, Row.of({ id: 2 }).intoSaved(1).id]).toEqual([1, 2]);
  expect(Object.keys(Loose.of({}))).toEqual([]);
  expect(Row.from(new Loose()).n).toBe(1);
});

test("computed is filled from self, and missing from any other class", () => {
  const { Line, View, Draft } = load(`
    @boilermates("View", "Draft") export class Line {
      n = 2;
      @onlyIn("View") @computed((line: Line) => line.n * factor) protected total!: number;
    }
    const factor = 10;`);
  expect(View.from(new Line(), { total: 1 }).total).toBe(20);
  expect(View.from(new Draft(), { total: 1 }).total).toBe(1);
  expect(() => View.from(new Draft())).toThrow('needs "total"');
});
