const { entries, load } = require("../support/compile");

describe.each([false, true])("with fields defined: %p", (defineFields) => {
  test("self keeps its constructor, and converting out of it never runs that", () => {
    const { User, Login, runs } = load(
      `export const runs: string[] = [];
      @boilermates("Login") export class User {
        role = "member";
        constructor(public password: string, label?: string, @onlyInSelf public readonly age = 30) {
          runs.push(password);
          this.password = "#" + password;
        }
      }`,
      { defineFields },
    );
    const user = User.from(Login.of({ password: "p", role: "admin" }));
    expect({ ...user }).toEqual({ role: "admin", password: "#p", age: 30 });
    expect(entries(Login.from(user))).toEqual(entries({ role: "admin", password: "#p" }));
    expect(runs).toEqual(["p"]);
    expect(User.from(user)).toStrictEqual(user);
  });

  test("inherited fields come first, and variants do not extend the base", () => {
    const { Post, Draft, View, Stored } = load(
      {
        "post.ts": `import { Stored } from "./stored";
          @boilermates("Draft", "View") @inherited("id", notIn("Draft")) @inherited("createdAt", notIn("Draft"), renameIn("View", "at"))
          export class Post extends Stored { title = "t"; save() { return this.persist(); } }`,
        "stored.ts": `export class Stored { id!: number; createdAt = 5; version = 1; persist() { return "saved"; } }`,
      },
      { defineFields },
    );
    const post = Post.from(new Draft(), { id: 1, createdAt: 9 });
    expect([post instanceof Stored, post.save()]).toEqual([true, "saved"]);
    const view = View.from(post);
    expect(entries(view)).toEqual(entries({ id: 1, at: 9, title: "t" }));
    expect([view instanceof Stored, view.save]).toEqual([false, undefined]);
  });
});

test.each([
  "export abstract class Self { n = 1; abstract area(): number; }",
  "export class Self { n = 1; constructor(service: object) {} }",
  "export class Self { n = 1; constructor(private service: object) {} }",
  "export class Self extends Base { n = 1; }",
])("nothing builds %s, but it converts outwards", (declaration) => {
  const { Self, View } = load(`class Base { constructor(service: object) {} } @boilermates("View") ${declaration}`);
  expect([Self.of, Self.from, View.prototype.intoSelf, View.prototype.intoSelfDefaults]).toEqual([
    undefined,
    undefined,
    undefined,
    undefined,
  ]);
  expect(View.from(new (class extends Self {})({})).n).toBe(1);
});

test("a base class in the same file shows which inherited fields are optional or readonly", () => {
  const { Post, Patch } = load(`
    class Stored { readonly id: number = 1; note?: string; }
    @boilermates("Patch") @partial("Patch") @inherited("id") @inherited("note") export class Post extends Stored {}`);
  expect({ ...Patch.of({ id: 2, note: "n" }).applyTo(new Post()) }).toEqual({ id: 1, note: "n" });
  expect(Post.from(Patch.of({ id: 3 })).id).toBe(3);
});

test("a frozen value object can be copied", () => {
  const { Id } = load(
    `@boilermates("View") export class Id { constructor(public readonly n: number) { Object.freeze(this); } }`,
  );
  expect(Id.from(new Id(1))).toStrictEqual(new Id(1));
});

test("an imported base class's own setter is not bypassed", () => {
  const { Person } = load({
    "person.ts": `import { Named } from "./named";
      @boilermates("View") @inherited("name") @inherited("age") export class Person extends Named {}`,
    "named.ts": `export class Named { name = ""; age = 0; setName(name: string) { this.name = name.trim(); return this; } }`,
  });
  expect({ ...new Person().setName(" a ").setAge(3) }).toEqual({ name: "a", age: 3 });
});
