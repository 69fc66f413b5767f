const { entries, json, load } = require("../support/compile");

describe("a picked variant", () => {
  const model = (more = "") =>
    load(`@boilermates("Signup", "Shown") @pick("Signup", "name") @pick("Shown", "name") @pick("Shown", "id")
      export class User {
        id = 1;
        @renameIn("Shown", "label") name = "n";
        hash = "h";
        @onlyIn("Signup") protected password = "p";
        ${more}
        greet() { return "hi " + this.name; }
      }`);

  test("has the listed fields and those that onlyIn sends, in declaration order", () => {
    const { User, Signup, Shown } = model();
    expect(entries(Shown.from(new User()))).toEqual(entries({ id: 1, label: "n" }));
    expect(entries(Signup.of({ hash: "x" }))).toEqual(entries({ name: "n", password: "p" }));
    expect(new Signup().greet()).toBe("hi n");
  });

  test.each(["staff = false;", '@notIn("Signup") staff = false;'])("does not change when %s is added", (field) => {
    const { User, Signup, Shown } = model(field);
    const user = User.from(Signup.of({ staff: true }));
    expect([user.staff, json(Shown.from(user))]).toEqual([false, { id: 1, label: "n" }]);
  });
});

describe.each([
  ["a generated constructor", ""],
  ["a constructor of its own", "constructor() {}"],
])("picked accessors, with %s", (_kind, constructor) => {
  const { Tank, TankView, TankPatch, Other } = load(`
    @boilermates("TankView", "TankPatch", "Other") @partial("TankPatch")
    @pick("TankView", "litres", "label", "name") @pick("TankPatch", "litres", "label")
    export class Tank {
      name = "t";
      get litres(): number { return this._litres; }
      set litres(value: number) { if (value < 0) throw new RangeError("negative"); this._litres = value; }
      @renameIn("TankView", "title") get label(): string { return this.name.toUpperCase(); }
      private _litres = 5;
      ${constructor}
    }`);

  test("are data in the variant, and stay getters elsewhere", () => {
    expect(entries(TankView.from(new Tank()))).toEqual(entries({ name: "t", litres: 5, title: "T" }));
    expect([json(new Other()), new Other().label]).toEqual([{ name: "t" }, "T"]);
    expect(() => TankView.from(new Other())).toThrow('needs "litres"');
  });

  test("building, copying and patching self write through the setter", () => {
    const tank = Tank.from(TankView.of({ litres: 9, title: "ignored" }));
    expect([tank.litres, Tank.from(tank).litres, Tank.of({ litres: 2 }).litres, Tank.of({}).litres]).toEqual([
      9, 9, 2, 5,
    ]);
    expect({ ...TankPatch.of({ litres: 1, label: "x" }).applyTo(tank) }).toEqual({ name: "t", _litres: 1 });
    expect(() => Tank.of({ litres: -1 })).toThrow(RangeError);
  });
});

test("a copy does not run a setter that only writes other fields", () => {
  const { Person } = load(`@boilermates("View") @pick("View", "full") export class Person {
    first = "Mary Ann"; last = "Lee";
    get full() { return this.first + " " + this.last; }
    set full(text: string) { [this.first, this.last] = text.split(" "); }
  }`);
  expect(Person.from(new Person())).toStrictEqual(new Person());
});

test("inherited takes several keys, and gives each the markers", () => {
  const { Post, Draft, View } = load(`class Stored { id = 1; version = 2; }
    @boilermates("Draft", "View") @inherited(["id", "version"], notIn("Draft"), mapIn("View", (n: number): string => "#" + n))
    export class Post extends Stored { title = "t"; }`);
  expect([json(Draft.from(new Post())), json(View.from(new Post()))]).toEqual([
    { title: "t" },
    { id: "#1", version: "#2", title: "t" },
  ]);
});

test.each([
  [
    '@boilermates("B", "C") export class A { @onlyIn("A", "B") public [flag] = true; @notIn("C") public *[Symbol.iterator]() { yield this.n; } n = 1; }',
  ],
  [
    'export class A { [flag] = true; *[Symbol.iterator]() { yield this.n; } n = 1; } annotate(A, [boilermates("B", "C")], { [flag]: onlyIn("A", "B"), [Symbol.iterator]: notIn("C") });',
  ],
])("a marker sends a member with a computed key: %s", (source) => {
  const { A, B, C, flag } = load(`export const flag = Symbol(); ${source}`);
  expect([A, B, C].map((Class) => Class.from(new A())[flag])).toEqual([true, true, undefined]);
  expect([[...new B()], new C()[Symbol.iterator]]).toEqual([[1], undefined]);
});

test("a default that is handed this belongs to self alone, where the variant maps the field", () => {
  const { Album, AlbumView } = load(`class Collection { items = [1]; constructor(public owner: object) {} }
    @boilermates("AlbumView") export class Album {
      @mapIn("AlbumView", (songs: Collection): number[] => songs.items) songs = new Collection(this);
    }`);
  const album = Album.from(AlbumView.of({ songs: [] }));
  expect([album.songs.owner === album, json(AlbumView.from(album)), json(new AlbumView())]).toEqual([
    true,
    { songs: [1] },
    {},
  ]);
});

test("what an ORM puts on the prototype is left alone", () => {
  const { Goat, GoatView } = load(
    `import type { BelongsToSetAssociationMixin } from "orm";
    export class Model { setKeeper() { return "saved"; } reload() { return "loaded"; } }
    @boilermates("GoatView", { structural: true }) export class Goat extends Model {
      declare name: string;
      declare setKeeper: BelongsToSetAssociationMixin<object, number>;
      declare reload: () => string;
    }`,
    { defineFields: true },
  );
  const goat = Goat.from(GoatView.of({ name: "g", setKeeper: "posted" }));
  expect([{ ...goat }, goat.setKeeper(), goat.reload()]).toEqual([{ name: "g" }, "saved", "loaded"]);
});
