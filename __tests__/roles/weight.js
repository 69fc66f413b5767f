const vite = require("boilermates.macro/vite");
const { buildSync } = require("esbuild");

/** An entity of seven fields with one input, one patch, one view and an email rule. */
const SEVEN = `import { input, patch, rule, view } from "boilermates.macro";
@input("UserCreate", "email", "name", "age", "role")
@patch("UserPatch", "...UserCreate")
@view("UserPublic", "id", "name", "role", "createdAt")
export class User {
  id!: number;
  @rule({ format: "web-email" }) email!: string;
  name!: string;
  age?: number;
  role: "member" | "admin" = "member";
  passwordHash!: string;
  createdAt!: Date;
}`;

const MAX_BYTES = 7000;

const VARIANTS = ["UserCreate", "UserPatch", "UserPublic"];

/** Each comment, which a JSON Schema has as a description, with the variants that have its field. */
const COMMENTS = [
  { key: "age", text: "In whole years.", variants: ["UserCreate", "UserPatch"] },
  { key: "createdAt", text: "When they joined.", variants: ["UserPublic"] },
];

const COMMENTED = COMMENTS.reduce(
  (source, { key, text }) => source.replace(`\n  ${key}`, `\n  /** ${text} */$&`),
  SEVEN,
);

/** The minified bundle of a program that imports `names`: `*`, or a list in braces. */
function bundle(folder, source, names) {
  folder.write({ "expanded.ts": vite({ types: false }).transform(source, folder.path("user.ts")).code });
  const stdin = { contents: `export ${names} from "./expanded";`, resolveDir: folder.root };
  const { outputFiles } = buildSync({
    stdin,
    bundle: true,
    minify: true,
    format: "esm",
    target: "es2022",
    write: false,
  });
  return outputFiles[0].text;
}

/** The names and comments that a bundle of one variant should not hold. */
const foreignTo = (variant) => [
  ...VARIANTS.filter((name) => name !== variant),
  ...COMMENTS.filter(({ variants }) => !variants.includes(variant)).map(({ text }) => text),
];

module.exports = { bundle, COMMENTED, foreignTo, MAX_BYTES, SEVEN, VARIANTS };
