import { boilermates, mapIn, nestedIn, notIn, onlyInSelf, requiredIn } from "boilermates.macro";
import { is } from "./assert.js";
import { type Size, SizeView as Renamed } from "./real-models.js";

type Maybe<T> = T | null;
type Absent<T> = T | undefined;

@boilermates("ItemView")
export class Item<T = string> {
  content!: T;
  @onlyInSelf secret = 1;
}

type Dates = Item<Date>[];

// However a field's type is written, the variant's is exact.
@boilermates("ShelfView", "ShelfStub")
export class Shelf {
  @nestedIn("ShelfView", ItemView, Item) wrapped: Maybe<Item<number>> = null;
  @nestedIn("ShelfView", ItemView) oneWay: Maybe<Item<number>> = null;
  @nestedIn("ShelfView", ItemView, Item) inferred = Item.of({ content: true });
  @nestedIn("ShelfView", ItemView) aliased: Dates = [];
  @nestedIn("ShelfView", Renamed) imported?: Maybe<Size>;
  @notIn("ShelfStub") @mapIn("ShelfView", (at: Date): string => at.toJSON()) at: Absent<Date>;
  @nestedIn("ShelfView", ShelfView) below?: Shelf[];
  @nestedIn("ShelfView", RoomView) room?: Room;
}

@boilermates("RoomView")
export class Room {
  @nestedIn("RoomView", ShelfView) shelves: Shelf[] = [];
}

@boilermates("LinkView")
export class Link {
  @requiredIn("LinkView") id?: number;
  // @ts-expect-error LinkView.from would need an id
  @nestedIn("LinkView", LinkView) next?: Link;
}

const view = ShelfView.from(new Shelf());
is<ItemView<number> | null>()(view.wrapped);
is<ItemView<number> | null>()(view.oneWay);
is<ItemView<boolean>>()(view.inferred);
is<ItemView<Date>[]>()(view.aliased);
is<Renamed | null | undefined>()(view.imported);
is<string | undefined>()(view.at);
is<ShelfView[] | undefined>()(view.below);
is<ShelfView[] | undefined>()(view.room?.shelves);
is<LinkView | undefined>()(new LinkView().next);
RoomView.of({ shelves: [{ at: "", imported: { w: 1 }, room: {} }] });

// @ts-expect-error a nested value is checked in `of` too
ShelfView.of({ at: "", imported: { w: "1" } });
// @ts-expect-error undefined means "not supplied", so from would throw
Shelf.from(new ShelfStub(), { at: undefined });
