import { boilermates, field, onlyInSelf, reflect, renameIn, variantNames } from "boilermates.macro";
import { Address } from "./address.js";
import { is, same } from "./assert.js";

@reflect
export class User {
  @field({ meta: { label: "Name" } }) userName!: string;
  @field({ rename: "_id" }) id!: number;
  @field({ skip: true }) cache?: string;
  @field({ flatten: true }) address!: Address;
  greet(): void {}
}

const user = new User();
is<readonly ["userName", "_id", "street", "zip"]>()(User.FIELDS);
is<"_id">()(User.Field.Id);
is<"street">()(User.Field.Street);
same<User.Field, "userName" | "_id" | "street" | "zip">();
is<User.Field | undefined>()(User.fieldByName("x"));
is<User>()(user.setField("_id", 5).setField("street", "s"));
is<readonly ["greet"]>()(User.describe().methods);
is<"Name">()(User.describe().fields[0].meta.label);
is<("Name" | "Street" | undefined)[]>()(User.describe().fields.map(({ meta }) => meta.label));

export function show(entry: User.FieldEntry): string {
  switch (entry.name) {
    case "userName":
    case "street":
      return entry.value.toUpperCase();
    case "_id":
    case "zip":
      return entry.value.toFixed();
    default:
      return entry satisfies never;
  }
}
user.fieldEntries().map(show);

// @ts-expect-error the value is typed by the name
user.setField("_id", "5");
// @ts-expect-error the old name is gone
user.setField("id", 5);
// @ts-expect-error readonly
user.setField("zip", 5);
// @ts-expect-error skipped
User.Field.Cache;
// @ts-expect-error reflection alone makes no converters
User.of({});

@reflect
export class Box<T> {
  content!: T;
}

@reflect
@boilermates("ParcelJson")
export class Parcel<T> {
  @renameIn("ParcelJson", "is_sent") sent = false;
  @onlyInSelf @field({ flatten: true }) box?: Box<T[]>;
}

is<readonly ["is_sent"]>()(ParcelJson.FIELDS);
same<Extract<Parcel.FieldEntry<Date>, { name: "content" }>["value"], Date[] | undefined>();
new Parcel<Date>().setField("content", [new Date()]);
// @ts-expect-error absent can be read but not written
new Parcel<Date>().setField("content", undefined);

enum Link { Up, Down, Broken }
export const enum Fixed { One = "1" }
type Status = "new" | "in-progress";

export const LinkNames = variantNames(Link, { rename: { Down: "down_by_server" }, skip: ["Broken"] });
is<"Up">()(LinkNames.Up);
is<"down_by_server">()(LinkNames.Down);
is<readonly ("Up" | "down_by_server")[]>()(LinkNames.VARIANTS);
is<"Broken">()(variantNames(Link).Broken);
is<readonly "Up"[]>()(variantNames(Link, { skip: ["Down", "Broken"] }).VARIANTS);
is<"One">()(variantNames<typeof Fixed>().One);
is<"in-progress">()(variantNames<Status>()["in-progress"]);
is<readonly "fresh"[]>()(variantNames<Status, { rename: { new: "fresh" }; skip: ["in-progress"] }>().VARIANTS);
is<string>()(variantNames<Status>({ rename: { new: "fresh" } }).new);
is<string | undefined>()(variantNames<Status>({ skip: ["new"] }).new);
// @ts-expect-error skipped
LinkNames.Broken;
