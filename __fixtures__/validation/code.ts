import { boilermates, notIn, rule, validated } from "boilermates.macro";

@boilermates("MemberCreate", { setters: false })
@validated("MemberCreate")
export class Member {
  @notIn("MemberCreate") id!: number;
  /** As it is shown to others. */
  @rule({ trim: true, minLength: 1, maxLength: 80 }) name!: string;
  @rule({ type: "integer", minimum: 0 }) age?: number;
  role: "reader" | "writer" = "reader";
  tags: string[] = [];
}

export const result = [
  MemberCreate.parse({ id: 9, name: " Ada " }),
  MemberCreate.safeParse({ age: 1.5, role: "admin", tags: ["a", 2] }),
  MemberCreate.jsonSchema(),
];
