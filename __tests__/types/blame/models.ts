import { boilermates, notIn, onlyIn, onlyInSelf, partial } from "boilermates.macro";

@boilermates("UserCreate", "UserView", "UserPatch")
@partial("UserPatch")
export class User {
  @notIn("UserCreate", "UserPatch") id!: number;
  name!: string;
  @onlyInSelf passwordHash!: string;
  @notIn("UserCreate", "UserPatch") role: "admin" | "member" = "member";
  @onlyIn("UserCreate") protected password!: string;
  @onlyIn("UserView") protected url!: string;
}

@boilermates("TagCreate")
export class Tag {
  @onlyInSelf id!: number;
  @onlyInSelf slug!: string;
  label!: string;
}

@boilermates("BoxCreate", "BoxView")
export class Box<T> {
  @notIn("BoxCreate") id!: number;
  @onlyInSelf owner!: string;
  content!: T;
  @onlyIn("BoxView") protected preview!: T;
}

@boilermates("JobDraft", "JobView")
export class Job {
  name!: string;
  @onlyInSelf retries: number = 0;
  @notIn("JobDraft") onDone?: (result: string) => number;
}

@boilermates("PageDraft", "PageView")
export class Page<Item extends { id: number }, Key extends keyof Item = "id"> {
  items!: Item[];
  @notIn("PageDraft") sortedBy!: Key;
  @onlyInSelf total!: number;
}
