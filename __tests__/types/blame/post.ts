import { boilermates, notIn, onlyIn, onlyInSelf } from "boilermates.macro";

@boilermates("PostCreate", "PostView", { structural: true })
export class Post {
  @notIn("PostCreate") id!: number;
  @onlyInSelf authorId!: number;
  title!: string;
  @onlyIn("PostView") protected link!: string;
}
