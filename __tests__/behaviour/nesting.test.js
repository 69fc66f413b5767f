const { compile, json, load, ROUTES } = require("../support/compile");

const FILES = {
  "team.ts": `import { Player, PlayerView } from "./player";
    @boilermates("TeamView") export class Team {
      @nestedIn("TeamView", PlayerView, Player) players: Player[] = [];
      @nestedIn("TeamView", PlayerView, Player) captain?: Player | null;
      @nestedIn("TeamView", PlayerView, Player) rows?: (Player | null)[][];
    }`,
  "player.ts": `import { Team, TeamView } from "./team";
    @boilermates("PlayerView") export class Player {
      name = "p";
      @onlyInSelf salary = 1;
      @nestedIn("PlayerView", TeamView, () => Team) team?: Team;
    }`,
};

describe.each(ROUTES.flatMap((route) => Object.keys(FILES).map((entry) => ({ route, entry }))))(
  "$route, loading $entry first",
  (setup) => {
    const { Team, TeamView, Player, PlayerView } = load(FILES, setup);

    test("a nested secret stays out, through arrays, null and undefined", () => {
      const player = new Player();
      const view = TeamView.from(Team.of({ players: [player, player], captain: null, rows: [[player, null]] }));
      expect(json(view)).toEqual({
        players: [{ name: "p" }, { name: "p" }],
        captain: null,
        rows: [[{ name: "p" }, null]],
      });
      expect(view.players[0]).toStrictEqual(new PlayerView());
      expect(Team.from(view).rows[0][0]).toStrictEqual(player);
      expect(Object.keys(TeamView.from(new Team()))).toEqual(["players"]);
    });

    test("of builds nested values, keeps an entity's identity, and leaves what is no object for a validator", () => {
      expect(TeamView.of({ players: [{ name: "a", salary: 9 }] }).players).toStrictEqual([
        PlayerView.of({ name: "a" }),
      ]);
      const player = new Player();
      const team = Team.of({ captain: player, players: [{ name: "a" }] });
      expect(team.captain).toBe(player);
      expect(team.players[0]).toBeInstanceOf(Player);
      expect(TeamView.of({ captain: "text" }).captain).toBe("text");
    });

    test("cyclic data names the field, and does no harm to the next conversion", () => {
      const team = Team.of({ players: [new Player()] });
      team.players[0].team = team;
      expect(() => TeamView.from(team)).toThrow(/^Cyclic data .* (Team\.players|Player\.team)\.$/);
      expect(() => TeamView.of(team)).toThrow(/^Cyclic data/);
      delete team.players[0].team;
      expect(json(TeamView.from(team))).toEqual({ players: [{ name: "p" }] });
    });
  },
);

test("deep data is no cycle, even where it points back at itself through a shallower variant", () => {
  const { Node, Tree } = load(`
    @boilermates("Tree", "Stub") export class Node {
      @notIn("Stub") @nestedIn("Tree", Tree) child?: Node;
      @notIn("Stub") @nestedIn("Tree", Stub) parent?: Node;
    }`);
  const root = new Node();
  let node = root;
  for (let depth = 0; depth < 500; depth++) node = node.child = Node.of({ parent: node });
  let depth = 0;
  for (let tree = Tree.from(root); tree.child; tree = tree.child) depth++;
  expect(depth).toBe(500);
});

test("a nested conversion that needs arguments is refused by from", () => {
  const { Box, BoxIn } = load(`
    @boilermates("ItemIn") export class Item { @onlyInSelf id!: number; }
    @boilermates("BoxIn") export class Box { @nestedIn("BoxIn", ItemIn, Item) items!: Item[]; }`);
  expect(() => Box.from(BoxIn.of({ items: [{}] }))).toThrow('Item.from needs "id"');
});

test("a family with no nesting has no code for it", () => {
  const { code } = compile(
    `import { boilermates } from "boilermates.macro"; @boilermates("B") export class A { n = 1; }`,
    "a.ts",
  );
  expect(code).not.toMatch(/nesting|Symbol|FIELDS|require\(/);
});

describe("records, maps and sets", () => {
  const { Hall, HallView, Seat, SeatView } = load(`
    @boilermates("SeatView") export class Seat { n = 1; @onlyInSelf code = "secret"; }
    type Rows = Record<string, Seat[]>;
    @boilermates("HallView") export class Hall {
      @nestedIn("HallView", SeatView, Seat) byName: Record<string, Seat | null> = {};
      @nestedIn("HallView", SeatView, Seat) rows?: Rows[];
      @nestedIn("HallView", SeatView, Seat) byId?: ReadonlyMap<number, { [key: string]: Seat }>;
      @nestedIn("HallView", SeatView, Seat) free?: Set<Seat>;
    }`);
  const filledWith = (seat) => ({
    byName: { a: seat, b: null },
    rows: [{ a: [seat] }],
    byId: new Map([[1, { a: seat }]]),
    free: new Set([seat]),
  });

  test("are converted both ways, built by of, and made plain", () => {
    const view = HallView.from(Hall.of(filledWith({ n: 2 })));
    expect({ ...view }).toStrictEqual(filledWith(SeatView.of({ n: 2 })));
    expect({ ...Hall.from(view) }).toStrictEqual(filledWith(Seat.of({ n: 2 })));
    expect(view.toPlain()).toStrictEqual(filledWith({ n: 2 }));
  });

  test("a map in the place of a record is not emptied", () => {
    const hall = Object.assign(new Hall(), { byName: new Map([["a", new Seat()]]) });
    expect(HallView.from(hall).byName).toStrictEqual({ a: new SeatView() });
  });

  test("the key __proto__ is data, and JSON in the place of a map or a set is built too", () => {
    const view = HallView.of(
      JSON.parse('{"byName":{"__proto__":{"n":3,"code":1}},"byId":{"1":{"a":{"code":1}}},"free":[{"code":1}]}'),
    );
    expect(JSON.stringify(view)).toBe('{"byName":{"__proto__":{"n":3}},"byId":{"1":{"a":{"n":1}}},"free":[{"n":1}]}');
    expect(Object.getPrototypeOf(view.byName)).toBe(Object.prototype);
  });
});
