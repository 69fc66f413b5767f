// A TypeORM entity with class-validator's decorators, compiled by TypeScript as a NestJS project would compile it.
const HEADER = `import "reflect-metadata";
  import { IsBoolean, IsEmail, IsInt, IsOptional, IsString } from "class-validator";
  import { Column, Entity, PrimaryGeneratedColumn } from "typeorm";`;

const FIELDS = {
  id: { column: "@PrimaryGeneratedColumn()", declaration: "id!: number" },
  email: { check: "@IsEmail()", declaration: "email!: string" },
  name: { check: "@IsString()", declaration: "name!: string" },
  age: { check: "@IsInt()", declaration: "age!: number" },
  bio: { check: "@IsOptional() @IsString()", declaration: "bio?: string" },
  active: { check: "@IsBoolean()", declaration: "active: boolean = true" },
  city: { check: "@IsString()", declaration: "city!: string" },
  passwordHash: { declaration: "passwordHash!: string" },
};

const ALL = Object.keys(FIELDS);
const POSTED = ALL.filter((key) => FIELDS[key].check);
const SHOWN = ["id", ...POSTED];

const declare = (key, isEntity) => {
  const { column = "@Column()", check = "", declaration } = FIELDS[key];
  return `${isEntity ? column : ""} ${check} ${declaration};`;
};

const MARKERS = { id: '@notIn("UserCreate")', passwordHash: "@onlyInSelf" };

const generated = `${HEADER} import { boilermates, notIn, onlyInSelf } from "boilermates.macro";
  @Entity() @boilermates("UserCreate", "UserResponse", { selfOnly: ["typeorm"] })
  export class User { ${ALL.map((key) => `${MARKERS[key] ?? ""} ${declare(key, true)}`).join("\n")} }`;

const byHand = (name, keys, members = "") => `export class ${name} {
  ${keys.map((key) => declare(key, name === "User")).join("\n")}
  constructor(${keys}) { ${keys.map((key) => `${key === "active" ? "if (active !== undefined)" : ""} this.${key} = ${key};`).join(" ")} }
  static of(init) { return new ${name}(${keys.map((key) => `init.${key}`)}); }
  ${members}
}`;

const hand = `${HEADER}
  @Entity() ${byHand("User", ALL, `static from(create, rest) { return new User(rest.id, ${POSTED.map((key) => `create.${key}`)}, rest.passwordHash); }`)}
  ${byHand("UserCreate", POSTED)}
  ${byHand("UserResponse", SHOWN, `static from(user) { return new UserResponse(${SHOWN.map((key) => `user.${key}`)}); }`)}`;

const row = (n, bio = "b") => ({
  id: n,
  email: `${n}@example.com`,
  name: "N",
  age: 30,
  bio,
  active: true,
  city: "C",
  passwordHash: "h",
});

const base = { generated, hand, compiler: "typescript", target: 1.25 };

const ENTITY_CASES = {
  "decorated: entity to response": {
    ...base,
    input: ({ User }, n) => User.of(row(n)),
    call: "UserResponse.from(input)",
  },
  "decorated: request to entity": {
    ...base,
    input: ({ UserCreate }, n) => UserCreate.of(row(n)),
    call: 'User.from(input, { id: i, passwordHash: "h" })',
  },
  "decorated: of, on a body": { ...base, input: (_classes, n) => row(n), call: "UserCreate.of(input)" },
  "decorated: to response, optional field absent": {
    ...base,
    input: ({ User }, n) => User.of({ ...row(n), bio: undefined }),
    call: "UserResponse.from(input)",
  },
};

module.exports = { ENTITY_CASES };
