import { boilermates, computed, inherited, mapIn, nestedIn, notIn, onlyIn, onlyInSelf, partial, pick, renameIn } from "boilermates.macro";
import { is, same } from "./assert.js";
import { Stored } from "./stored.js";

@boilermates("AuthorView", "AuthorPatch", { structural: true })
@pick("AuthorView", "id", "name")
@pick("AuthorPatch", "name") @partial("AuthorPatch")
export class Author {
  id!: number;
  name!: string;
  hash!: string;
}

@boilermates("StoryView", "StoryPatch", "StoryDraft", { structural: true })
@pick("StoryView", "title", "author", "tags", "length")
@pick("StoryPatch", "title", "author") @partial("StoryPatch")
@pick("StoryDraft", "title")
export class Story {
  @renameIn("StoryView", "headline") title!: string;
  body!: string;
  views!: number;
  notes?: string;
  @nestedIn("StoryView", AuthorView) @nestedIn("StoryPatch", AuthorPatch) author!: Author;
  @mapIn("StoryView", (tags: string): string[] => tags.split(",")) tags!: string;
  @onlyIn("StoryView") @computed((story: Story) => story.views > 9) protected popular!: boolean;
  get length(): number {
    return this.body.length;
  }
}

export const literal: Author = { id: 1, name: "a", hash: "h" };
export const unsaved: Omit<Author, "id"> = { name: "a", hash: "h" };

const columns = { title: "t", body: "b", views: 1, tags: "", author: { id: 1, name: "a" } };
const view = StoryView.from(columns);
is<StoryView[]>()([columns].map(StoryView.from));
is<AuthorView>()(view.author);
is<number>()(view.length);
is<Author>()(Author.from(AuthorView.from(literal), { hash: "h" }));
same<Exclude<keyof StoryView.Row, "intoStoryView">, keyof typeof columns>();

// @ts-expect-error the getter reads body
StoryView.from({ title: "t", views: 1, tags: "", author: { id: 1, name: "a" } });
// @ts-expect-error the nested variant needs a name
StoryView.from({ ...columns, author: { id: 1 } });
// @ts-expect-error a variant is no row, even one with the right keys
StoryDraft.from(StoryPatch.of({}) as StoryPatch & { title: string });
// @ts-expect-error self has no converters
literal.into(AuthorView);
// @ts-expect-error a picked variant lacks the rest
view.body;

const plain = view.toPlain();
is<AuthorView.Plain>()(plain.author);
is<string>()(plain.headline);
export const asJson: Record<string, unknown> = plain;
export const written: AuthorView.Plain = { id: 1, name: "a" };
// @ts-expect-error a whole row
export const whole: AuthorView.Plain = literal;
// @ts-expect-error a whole row further down
export const below: StoryView.Plain = { ...plain, author: literal };
// @ts-expect-error an instance is not plain
export const instance: AuthorView.Plain = view.author;

is<{ name: string; extra: boolean }>()(AuthorPatch.of({}).applyTo({ name: "a" as string, extra: true as boolean }));
is<string | undefined>()(AuthorPatch.of({}).changes().name);
is<Author | undefined>()(StoryPatch.of({}).changes({ author: literal }).author);
// @ts-expect-error a nested patch needs the current value
StoryPatch.of({}).changes();
// @ts-expect-error the patch cannot write it
AuthorPatch.of({}).changes().hash;
// @ts-expect-error the target has no such field
AuthorPatch.of({}).applyTo({ id: 1 });

@boilermates("ByGetter", "ByFunction", { structural: true })
@pick("ByGetter", "double")
export class Branded {
  n = 1;
  @onlyIn("ByFunction") @computed((branded: Branded) => branded.double) protected twice!: number;
  #times(k: number): number {
    return this.n * k;
  }
  get double(): number {
    return this.#times(2);
  }
}

ByGetter.from({ double: 2 });
ByFunction.from(new Branded());
// @ts-expect-error a row cannot run a # method
ByGetter.from({ n: 1 });
// @ts-expect-error nor can a computed function on it
ByFunction.from({ n: 1, double: 2 });

export const flag: unique symbol = Symbol();

@boilermates("SeatView")
export class Seat {
  n = 1;
  @onlyInSelf code = "";
}

@boilermates("HallView", "TankView")
@pick("TankView", "id", "litres")
@inherited(["id", "createdAt"], notIn("HallView"))
export class Hall extends Stored {
  @nestedIn("HallView", SeatView, Seat) byName: Record<string, Seat | null> = {};
  @nestedIn("HallView", SeatView) bySide!: Record<"left" | "right", Seat[]>;
  @nestedIn("HallView", SeatView, Seat) byId?: ReadonlyMap<number, Set<Seat>>;
  @nestedIn("HallView", SeatView, Seat) byCode?: Map<string, Seat>;
  @nestedIn("HallView", Seat, Seat) whole?: Seat;
  // @ts-expect-error the record holds no authors
  @nestedIn("HallView", AuthorView) wrong?: Record<string, Seat>;
  @onlyIn("Hall", "HallView") [flag] = true;
  #litres = 0;
  @renameIn("TankView", "volume") get litres(): number {
    return this.#litres;
  }
  set litres(value: number) {
    this.#litres = value;
  }
}

declare const hall: HallView;
is<SeatView | null | undefined>()(hall.byName["a"]);
is<SeatView[]>()(hall.bySide.left);
is<ReadonlyMap<number, Set<SeatView>> | undefined>()(hall.byId);
is<SeatView.Plain[]>()(hall.toPlain().bySide.left);
is<Seat | undefined>()(hall.toPlain().whole);
is<boolean>()(hall[flag]);
is<number>()(TankView.from(new Hall()).volume);
HallView.of({ bySide: { left: [{ n: 1 }], right: [] }, byName: { a: {} } });

// Generic code calls `from` as it calls any other function.
export const viewOf = <Row extends Seat>(row: Row): SeatView => SeatView.from(row, 0);
export const seatOf = <View extends SeatView>(shown: View): Seat => Seat.from(shown, { code: "c" });
