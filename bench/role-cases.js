// Classes with roles, and the same as a person would write them.
const { z } = require("zod");
const { SEVEN } = require("../__tests__/roles/weight");

const handView = (name, values) => {
  const keys = Object.keys(values);
  return `export class ${name} {
    constructor(${keys}) { ${keys.map((key) => `this.${key} = ${key};`).join(" ")} }
    static from(row) { return new ${name}(${keys.map((key) => values[key] ?? `row.${key}`)}); }
  }`;
};

const USER_PUBLIC = handView("UserPublic", { id: null, name: null, role: null, createdAt: null });
const userSchema = () =>
  z.object({ id: z.number(), name: z.string(), role: z.enum(["member", "admin"]), createdAt: z.date() });

const user = (n) => ({
  id: n,
  email: `${n}@example.com`,
  name: `User ${n}`,
  age: 30,
  role: "member",
  passwordHash: "h",
  createdAt: new Date(n),
});

const VIEW_CASES = {
  "from, flat": {
    generated: SEVEN,
    hand: USER_PUBLIC,
    schema: userSchema,
    input: (_classes, n) => user(n),
    call: "UserPublic.from(input)",
  },
  "from, nested": {
    generated: `import { nestedIn } from "boilermates.macro"; ${SEVEN}
      @view("LineView", "sku", "count") export class Line { sku!: string; count!: number; cost!: number }
      @view("OrderView", "id", "buyer", "address", "lines")
      export class Order {
        id!: number;
        margin!: number;
        @nestedIn("OrderView", UserPublic) buyer!: User;
        address!: { street: string; city: string };
        @nestedIn("OrderView", LineView) lines!: Line[];
      }`,
    hand: [
      USER_PUBLIC,
      handView("LineView", { sku: null, count: null }),
      handView("OrderView", {
        id: null,
        buyer: "UserPublic.from(row.buyer)",
        address: "{ street: row.address.street, city: row.address.city }",
        lines: "row.lines.map((line) => LineView.from(line))",
      }),
    ].join("\n"),
    schema: () =>
      z.object({
        id: z.number(),
        buyer: userSchema(),
        address: z.object({ street: z.string(), city: z.string() }),
        lines: z.array(z.object({ sku: z.string(), count: z.number() })),
      }),
    input: (_classes, n) => ({
      id: n,
      margin: 1,
      buyer: user(n),
      address: { street: `${n} Main St`, city: "C", doorCode: "1" },
      lines: Array.from({ length: 5 }, (_, at) => ({ sku: `s${at}`, count: at, cost: 2 })),
    }),
    call: "OrderView.from(input)",
  },
};

const SELF = SEVEN.slice(SEVEN.indexOf("export class")).replace(/@rule\(.*\) /, "");

/** It checks what the input checks, and has no JSON Schema. */
const BY_HAND = `${SELF}
type Issue = { path: string[]; message: string };
type UserData = Pick<User, "email" | "name" | "age" | "role">;

function check(input: unknown, isWhole: boolean): Partial<UserData> {
  if (typeof input !== "object" || input === null) throw new TypeError("Must be an object.");
  const { email, name, age, role } = input as Record<string, unknown>;
  const issues: Issue[] = [];
  if ((isWhole || email !== undefined) && (typeof email !== "string" || !/^[^@\\s]+@[^@\\s]+\\.\\w+$/.test(email))) {
    issues.push({ path: ["email"], message: "Must be an email address." });
  }
  if ((isWhole || name !== undefined) && typeof name !== "string") issues.push({ path: ["name"], message: "Must be a string." });
  if (age !== undefined && !Number.isFinite(age)) issues.push({ path: ["age"], message: "Must be a number." });
  if (role !== undefined && role !== "member" && role !== "admin") issues.push({ path: ["role"], message: "Must be a role." });
  if (issues.length > 0) throw Object.assign(new Error("Invalid."), { issues });
  return { email, name, age, role } as Partial<UserData>;
}

export class UserCreate {
  constructor(public email: string, public name: string, public age?: number, public role: User["role"] = "member") {}
  static parse(input: unknown): UserCreate {
    const { email, name, age, role } = check(input, true);
    return new UserCreate(email!, name!, age, role);
  }
  changes(): UserData { return { email: this.email, name: this.name, age: this.age, role: this.role }; }
  into(Self: typeof User, rest: Omit<User, keyof UserData>): User { return Object.assign(new Self(), rest, this.changes()); }
  toPlain(): UserData { return this.changes(); }
}

export class UserPatch {
  constructor(public email?: string, public name?: string, public age?: number, public role?: User["role"]) {}
  static parse(input: unknown): UserPatch {
    const { email, name, age, role } = check(input, false);
    return new UserPatch(email, name, age, role);
  }
  changes(): Partial<UserData> {
    const changes: Partial<UserData> = {};
    if (this.email !== undefined) changes.email = this.email;
    if (this.name !== undefined) changes.name = this.name;
    if (this.age !== undefined) changes.age = this.age;
    if (this.role !== undefined) changes.role = this.role;
    return changes;
  }
  applyTo<Target extends UserData>(target: Target): Target { return Object.assign(target, this.changes()); }
  toPlain(): Partial<UserData> { return this.changes(); }
}

type UserShown = Pick<User, "id" | "name" | "role" | "createdAt">;

export class UserPublic {
  constructor(public id: number, public name: string, public role: User["role"], public createdAt: Date) {}
  static from(row: UserShown): UserPublic { return new UserPublic(row.id, row.name, row.role, row.createdAt); }
  toPlain(): UserShown { return { id: this.id, name: this.name, role: this.role, createdAt: this.createdAt }; }
}`;

const USES = `
export const shown = (body: unknown): string => UserPublic.from(
  UserPatch.parse(body).applyTo(UserCreate.parse(body).into(User, { id: 1, passwordHash: "h", createdAt: new Date() })),
).toPlain().name;`;

const asEntity = (source) =>
  `import { Column, Entity, PrimaryGeneratedColumn } from "typeorm";\n${source}`
    .replace(
      /export class User \{[^]*?\n\}/,
      (self) => `@Entity() ${self.replaceAll(/^ {2}(?=[@\w])/gm, "  @Column() ")}`,
    )
    .replace("@Column() id!", "@PrimaryGeneratedColumn() id!");

/** For each side, the source of a numbered file. Names differ, so that no cache can serve one file for another. */
const sides = (prepare) =>
  [SEVEN, BY_HAND].map((source) => (index) => prepare(source).replaceAll("User", `User${index}`));

module.exports = { ENTITIES: sides(asEntity), TYPED: sides((source) => source + USES), VIEW_CASES };
