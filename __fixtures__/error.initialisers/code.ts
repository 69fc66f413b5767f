import { boilermates, notIn, onlyIn } from "boilermates.macro";

@boilermates("Draft")
export class Post {
  @notIn("Draft") title = "";
  slug = this.title.toLowerCase();
  early = String(this.late);
  late!: number;
  handle = String(this);
}

@boilermates("Login")
export class User {
  name = "";
  upper = this.name.toUpperCase();
  @onlyIn("Login") protected password = "";

  constructor(public min = 0, public max = min + 1) {
    console.log(this.password);
  }
}
