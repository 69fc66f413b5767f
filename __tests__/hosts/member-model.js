/** A model with roles, whose checks come from types in other files. It has only syntax that Node can strip. */
const MEMBER = (extension) => `import { input, patch, rule, view } from "boilermates.macro";
import type { Address } from "./address${extension}";
import type { Tier } from "./tier${extension}";

@input("MemberCreate", "name", "tier", "address")
@patch("MemberPatch", "...MemberCreate")
@view("MemberPublic", "id", "name")
export class Member {
  id!: number;
  @rule({ minLength: 1 }) name!: string;
  tier!: Tier;
  address!: Address;
  admin = false;

  leave(): never {
    throw new RangeError("Members stay.");
  }
}
`;

const ADDRESS = `import { rule, validated } from "boilermates.macro";

@validated
export class Address {
  @rule({ trim: true }) city!: string;
}
`;

const REPORT = (extension) => `import { Member, MemberCreate, MemberPatch, MemberPublic } from "./member${extension}";

export function report(): string {
  const body = { name: "A", tier: "gold", address: { city: " Bath " }, admin: true };
  const member = MemberCreate.parse(body).into(Member, { id: 1 });
  MemberPatch.parse({ name: "Ada" }).applyTo(member);
  const takes = ["basic", "gold", "vip"].filter((tier) => MemberPatch.safeParse({ tier }).success);
  return \`\${JSON.stringify(MemberPublic.from(member))} in \${member.address.city}, admin: \${member.admin}, takes: \${takes}.\`;
}
`;

const MAIN = (extension) => `import { Member } from "./member${extension}";
import { report } from "./report${extension}";

console.log(report());
try {
  new Member().leave();
} catch (error) {
  console.log((error as Error).stack!.split("\\n")[1]);
}
`;

/** `extension` is how the project's imports end. */
const memberFiles = (extension = "", folder = "src") => ({
  [`${folder}/tier.ts`]: 'export type Tier = "basic" | "gold";\n',
  [`${folder}/address.ts`]: ADDRESS,
  [`${folder}/member.ts`]: MEMBER(extension),
  [`${folder}/report.ts`]: REPORT(extension),
  [`${folder}/main.ts`]: MAIN(extension),
});

const REPORTED = '{"id":1,"name":"Ada"} in Bath, admin: false, takes: basic,gold.';
const THROW_LINE =
  MEMBER("")
    .split("\n")
    .findIndex((line) => line.includes("throw new")) + 1;

/** All that main.ts prints, so a warning does not match. */
const MEMBER_OUTPUT = new RegExp(
  `^${REPORTED.replace(/[{}.]/g, "\\$&")}\n.*leave .*member\\.ts:${THROW_LINE}:\\d+\\)\n$`,
);

module.exports = { MEMBER_OUTPUT, memberFiles, REPORTED };
