import { boilermates, validated } from "boilermates.macro";

export enum Rank {
  Low,
  High,
}

export type Slug = string & { readonly brand: "slug" };

@boilermates("PinView")
@validated
export class Pin {
  at!: Date;
}

export declare const textToLength: {
  readonly "~standard": { readonly version: 1; readonly types?: { readonly input: string; readonly output: number } | undefined };
};
