import { computed, field, input, onlyIn, patch, reflect, rule, view } from "boilermates.macro";

export const TRACKS = ["Web", "Data", "Tooling"] as const;
export const SHORTEST = 5;
export const LONGEST = 45;

// Each variant lists what it has, so a new column is neither posted nor shown until it is listed.
@input("TalkForm", "title", "speaker", "email", "track", "minutes", "firstTalk", { coerce: true })
@input("TalkKey", "id", { coerce: true })
@patch("TalkPatch", "minutes", { coerce: true })
@view("TalkView", "id", "title", "speaker", "track", "minutes", "firstTalk", "status")
@reflect
export class Talk {
  @rule({ type: "integer" })
  id!: number;

  @field({ meta: { label: "Title" } })
  @rule({ trim: true, minLength: 8, maxLength: 80 })
  title!: string;

  @field({ meta: { label: "Speaker" } })
  @rule({ trim: true, minLength: 1, maxLength: 40, message: "Give a name of up to 40 characters." })
  speaker!: string;

  /** Never shown on the site. */
  @field({ meta: { label: "Email", keyboard: "email" } })
  @rule({ trim: true, format: "web-email" })
  email!: string;

  @field({ meta: { label: "Track" } })
  track!: (typeof TRACKS)[number];

  /** Questions included. */
  @field({ meta: { label: "Minutes", keyboard: "numeric" } })
  @rule({ type: "integer", minimum: SHORTEST, maximum: LONGEST })
  minutes!: number;

  @field({ meta: { label: "This is my first talk" } })
  firstTalk!: boolean;

  status!: "proposed" | "accepted";

  /** Whoever has this in a cookie can change the talk. */
  ownerToken!: string;

  @onlyIn("TalkView")
  @computed((talk: Talk, visitor: { ownerToken?: string }) => talk.ownerToken === visitor.ownerToken)
  protected mine!: boolean;
}
