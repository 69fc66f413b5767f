import { boilermates, computed, inherited, mapIn, nestedIn, notIn, onlyIn, onlyInSelf, optionalIn, partial, renameIn, requiredIn } from "boilermates.macro";
import { is, same } from "./assert.js";
import { type Keyed, Stored, toCents } from "./stored.js";

@boilermates("SizePatch", "SizeView", "SizeFull")
@partial("SizePatch")
export class Size {
  w!: number;
  @notIn("SizeView") cost!: number;
  @onlyIn("SizeFull") protected extra!: number;
}

@boilermates("LampPatch", "LampJson")
@partial("LampPatch")
@inherited("id", notIn("LampPatch"))
@inherited("createdAt")
export class Lamp extends Stored {
  watts = 40;
  note: string | null = null;
  @requiredIn("LampJson") serial?: string;
  @optionalIn("LampJson") room!: string;
  @renameIn("LampJson", "unit-cost") @mapIn("LampJson", toCents, Number) unitCost = 0;
  @mapIn("LampJson", (due: Date): string => due.toJSON()) due!: Date;
  @nestedIn("LampPatch", SizePatch, Size) @nestedIn("LampJson", SizeView) size!: Size;
  @nestedIn("LampJson", SizeView) spares?: readonly (Size | null)[];
  @onlyIn("LampJson") @computed((lamp: Lamp) => lamp.watts > 0) protected lit!: boolean;
}

declare const lamp: Lamp;
const json = LampJson.from(lamp, { serial: "s" });
is<number>()(json.id);
is<Date>()(json.createdAt);
is<string>()(json.serial);
is<string | undefined>()(json.room);
is<bigint>()(json["unit-cost"]);
is<string>()(json.due);
is<SizeView>()(json.size);
is<readonly (SizeView | null)[] | undefined>()(json.spares);
is<boolean>()(json.lit);
is<Lamp>()(LampPatch.of({ watts: 0, note: null, size: { w: 2 } }).applyTo(lamp));
is<LampJson>()(LampPatch.of().applyTo(json));
Lamp.of({ id: 1, createdAt: new Date(), room: "", due: new Date(), size: { w: 1, cost: 1 } });
Lamp.from(json, { room: "", due: new Date(), size: lamp.size });

// @ts-expect-error watts is not nullable
LampPatch.of({ watts: null });
// @ts-expect-error a patch has no id
LampPatch.of({ id: 1 });
// @ts-expect-error not of the family
LampPatch.of().applyTo(new Size());
// @ts-expect-error only a patch applies
json.applyTo(lamp);
// @ts-expect-error serial is demanded
LampJson.from(lamp);
// @ts-expect-error and may not be undefined
lamp.intoLampJson(undefined);
// @ts-expect-error the way back demands due
Lamp.from(json, { room: "", size: lamp.size });
// @ts-expect-error the old key is gone
json.unitCost;
// @ts-expect-error the nested secret is gone
json.size.cost;

@boilermates("WrongView")
export class Wrong {
  // @ts-expect-error the function does not take a number
  @mapIn("WrongView", (due: Date): string => due.toJSON()) a!: number;
  // @ts-expect-error nor null
  @mapIn("WrongView", (due: Date): string => due.toJSON()) b!: Date | null;
  // @ts-expect-error back does not give a Date
  @mapIn("WrongView", (due: Date): string => due.toJSON(), (text: string): number => text.length) c!: Date;
  // @ts-expect-error SizeFull.from would need extra
  @nestedIn("WrongView", SizeFull) d!: Size[];
  // @ts-expect-error Size.from would need cost
  @nestedIn("WrongView", SizeView, Size) e!: Size;
  // @ts-expect-error a protected field is checked too
  @onlyIn("WrongView") @nestedIn("WrongView", SizeFull) protected f!: Size;
  // @ts-expect-error the field cannot hold a string
  @onlyIn("WrongView") @computed((wrong: Wrong) => String(wrong.a)) protected g!: number;
  // @ts-expect-error nor undefined
  @onlyIn("WrongView") @computed((wrong: Wrong) => wrong.b?.getTime()) protected h!: number;
  @onlyIn("WrongView") @computed(() => "due") protected i!: "due" | "paid";
  @onlyIn("WrongView") @computed((wrong: Wrong) => wrong.b?.getTime()) protected j?: number;
}

type Labelled = Keyed & { label: string };

@boilermates("CrateKey", "CrateView")
export class Crate<T extends Labelled, K extends keyof T = "key"> {
  @notIn("CrateKey") items!: T[];
  sortBy!: K;
  @onlyInSelf sealed = false;
  @onlyIn("CrateView") @computed((crate: { items: never[] }) => crate.items[0]) protected first?: T;
  @onlyIn("CrateView") @computed((crate: { items: unknown[] }) => crate.items.length) protected count?: number;
  sorted(key: K): this {
    return this.setSortBy(key);
  }
}

interface Fruit extends Labelled {
  weight: number;
}

@boilermates("ShipView")
export class Ship<Cargo extends Labelled> {
  @nestedIn("ShipView", CrateView, Crate) crates!: Crate<Cargo, "label">[];
  @nestedIn("ShipView", ShipView, () => Ship) escort?: Ship<Fruit>;
}

declare const fruits: Fruit[];
const crate = Crate.of({ items: fruits, sortBy: "weight" });
const key = CrateKey.from(crate);
is<Crate<Fruit, "weight">>()(crate);
is<CrateKey<Fruit, "weight">>()(key.sorted("weight"));
is<CrateView<Fruit, "weight">>()(crate.into(CrateView));
is<Crate<Fruit, "weight">>()(Crate.from(key, { items: fruits }));
is<CrateView<Fruit, "weight">[]>()([crate].map((each) => CrateView.from(each)));
is<CrateView<Fruit, "label">[]>()(ShipView.from(new Ship<Fruit>()).crates);
same<CrateKey<Fruit>["sortBy"], "key">();
// @ts-expect-error the constraint carries
export type Unconstrained = CrateKey<string>;
// @ts-expect-error the type argument carries
key.intoCrateDefaults([1]);
