import { field, reflect } from "boilermates.macro";

@reflect
export class Address {
  @field({ meta: { label: "Street" } }) street!: string;
  readonly zip: number = 0;
}
