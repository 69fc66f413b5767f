/** A model that is spread over a shared folder, a base class and a barrel, and edits to everything but its own file. */
const { tsconfig } = require("./model-project");

const COMPANION = ".boilermates/src/signup.boilermates.d.ts";
const UNRESOLVED = /the import of Tier from "\.\/tier(\.js)?" in index\.ts does not resolve/;

const tier = (...names) => `export type Tier = ${names.map((name) => `"${name}"`).join(" | ")};`;

const login = (minLength, more = "") => `import { rule, validated } from "boilermates.macro";
  const isAllowed = (email: string): boolean => !email.endsWith("@spam.test");
  @validated export class Login {
    @rule({ test: isAllowed }) email!: string;
    @rule({ minLength: ${minLength} }) password!: string;
    ${more}
  }`;

/** Only the checker can read its row. */
const table = (columns) => `const table = <Columns>(columns: Columns) =>
    ({ columns }) as { columns: Columns; $inferSelect: { [Key in keyof Columns & string]: Columns[Key] } };
  export const profiles = table({ ${columns} });`;

const barrel = (tiers, extension) => `export * from "./login${extension}";
  export * from "./country${extension}";
  export type { Tier } from "./${tiers}${extension}";`;

/** Only a type is taken from tier.ts, so no module that runs imports it. */
const sources = (extension = "") => ({
  "src/shared/tier.ts": tier("basic", "gold"),
  "src/shared/plans.ts": tier("team"),
  "src/shared/country.ts": 'export enum Country { France = "fr", Japan = "jp" }',
  "src/shared/login.ts": login(4),
  "src/shared/address.ts": `import { validated } from "boilermates.macro";
    import type { Country } from "./index${extension}";
    @validated export class Address { city!: string; country!: Country; }`,
  "src/shared/index.ts": barrel("tier", extension),
  "src/shared/table.ts": table('nick: ""'),
  "src/profile.ts": `import { fieldsOf, validated } from "boilermates.macro";
    import type { profiles } from "./shared/table${extension}";
    @validated export class Profile extends fieldsOf<typeof profiles.$inferSelect>() {}`,
  "src/signup.ts": `import { validated } from "boilermates.macro";
    import type { Address } from "./shared/address${extension}";
    import { Login, type Tier } from "./shared/index${extension}";
    @validated export class Signup extends Login { tier!: Tier; address!: Address; }`,
  "src/probe.ts": `import { Address } from "./shared/address${extension}";
    import { Profile } from "./profile${extension}";
    import { Signup } from "./signup${extension}";
    const BODY = { email: "ada@example.com", password: "long enough", address: { city: "Nara", country: "jp" }, referrer: "bo", admin: true };
    export function probe(): string {
      const tiers = ["basic", "gold", "trial", "vip", "team"].filter((tier) => Signup.safeParse({ ...BODY, tier }).success);
      const changes = { spam: { email: "a@spam.test" }, short: { password: "short" }, mars: { address: { city: "x", country: "mars" } } };
      const refused = Object.entries(changes).filter(([, change]) => !Signup.safeParse({ ...BODY, tier: tiers[0], ...change }).success);
      const signup = Signup.parse({ ...BODY, tier: tiers[0] });
      const columns = Profile.safeParse({ nick: null, age: null, years: null }).issues!.map(({ path, message }) => \`\${path} \${message.slice(10, -1)}\`);
      return \`PROBE takes \${tiers}; refuses \${refused.map(([name]) => name)}; has \${columns.sort().reverse()}; keeps \${Object.keys(signup).sort()}; \${signup.address instanceof Address}.\`;
    }`,
  "src/main.ts": `import { probe } from "./probe${extension}";
    declare const console: { log(text: string): void };
    console.log(probe());`,
});

const probed = (takes, refuses, referrer = "", columns = "nick string") =>
  `PROBE takes ${takes}; refuses ${refuses}; has ${columns}; keeps address,email,password,${referrer}tier; true.`;

const FIRST = probed("basic,gold", "spam,mars");

/** Each expects something that no earlier one does. A route that is slow to build passes over the `minor` ones. */
const steps = (extension) => [
  { name: "the first build", shows: FIRST },
  {
    name: "a type gains a member, and a table a column",
    files: { "src/shared/tier.ts": tier("basic", "trial"), "src/shared/table.ts": table('nick: "", age: 1') },
    shows: probed("basic,trial", "spam,mars", "", "nick string,age number"),
  },
  {
    name: "the base's rule changes, and its declaration does not",
    minor: true,
    files: { "src/shared/login.ts": login(8) },
    shows: probed("basic,trial", "spam,short,mars", "", "nick string,age number"),
  },
  {
    name: "the base gains a field, and a column changes its type",
    files: { "src/shared/login.ts": login(8, "referrer?: string;"), "src/shared/table.ts": table('nick: "", age: ""') },
    shows: probed("basic,trial", "spam,short,mars", "referrer,", "nick string,age string"),
    companion: "referrer",
  },
  { name: "an imported file is deleted", remove: "src/shared/tier.ts", shows: UNRESOLVED },
  {
    name: "it comes back",
    minor: true,
    files: { "src/shared/tier.ts": tier("vip") },
    shows: probed("vip", "spam,short,mars", "referrer,", "nick string,age string"),
  },
  {
    name: "the barrel leads to another file, and a column is renamed",
    files: { "src/shared/index.ts": barrel("plans", extension), "src/shared/table.ts": table('nick: "", years: ""') },
    shows: probed("team", "spam,short,mars", "referrer,", "years string,nick string"),
  },
];

const pause = (ms) => new Promise((done) => setTimeout(done, ms));

/** The model in a folder of a host, whose installed packages it uses. */
class SpreadModel {
  constructor(host, { extension = "", compilerOptions, files } = {}) {
    this.extension = extension;
    this.app = host.within("spread").write({
      "package.json": JSON.stringify({ type: extension ? "module" : undefined }),
      "tsconfig.json": tsconfig({ module: "nodenext", types: [], rootDir: "src", outDir: "dist", ...compilerOptions }),
      ...sources(extension),
      ...files,
    });
    // The companions are in an ignored folder here, which does not exist yet. Most other tests keep them beside the sources.
    const [manifest, config] = ["package.json", "tsconfig.json"].map((name) => JSON.parse(this.app.read(name)));
    this.app.write({
      ".gitignore": ".boilermates",
      "package.json": JSON.stringify({
        ...manifest,
        boilermates: { companions: ".boilermates", ...manifest.boilermates },
      }),
      "tsconfig.json": JSON.stringify({ ...config, include: [...(config.include ?? ["src"]), ".boilermates/**/*"] }),
    });
  }

  /** `build` runs once after each edit, over the cache that it left, and returns all that was printed. */
  async expectBuildsToFollow(build, { isSlow = false } = {}) {
    for (const step of steps(this.extension).filter(({ minor }) => !(minor && isSlow))) {
      this.#apply(step);
      const output = await build();
      if (!this.#isReached(step, output)) throw this.#failure(step, output);
    }
  }

  /** `look` returns what the watcher's latest output does. What the watcher prints counts too. */
  async expectWatcherToFollow(watcher, look = () => "") {
    for (const step of steps(this.extension)) {
      watcher.output = "";
      this.#apply(step);
      const deadline = Date.now() + 45_000;
      for (let output = ""; !this.#isReached(step, output); output = `${await look()}\n${watcher.output}`) {
        if (Date.now() > deadline) throw this.#failure(step, output);
        await pause(200);
      }
      // A watcher may take up its new list of files only after it has written its output.
      await pause(500);
    }
  }

  /** What a built script prints. */
  printed(script = "dist/main.js") {
    return this.app.attempt("node", script).output;
  }

  /** Runs a command, and then what it built. */
  built(...command) {
    const { status, output } = this.app.attempt(...command);
    return status === 0 ? this.printed() : output;
  }

  #apply({ files = {}, remove }) {
    this.app.write(files);
    if (remove) this.app.remove(remove);
  }

  #isReached({ shows, companion }, output) {
    const isShown = shows instanceof RegExp ? shows.test(output.replaceAll('\\"', '"')) : output.includes(shows);
    return isShown && (!companion || this.app.read(COMPANION).includes(companion));
  }

  #failure({ name, shows, companion }, output) {
    const inCompanion = companion ? `, and ${companion} in the companion` : "";
    return new Error(`After "${name}", expected ${shows}${inCompanion}. The output was:\n${output}`);
  }
}

/** Runs `steps` on a fresh copy of the model, and leaves neither it nor a process behind. */
async function withSpreadModel(host, options, steps) {
  const model = new SpreadModel(host, options);
  try {
    await steps(model, model.app);
  } finally {
    await model.app.stopServers();
    model.app.remove(".");
  }
}

/** A test file that prints the probe, past the runner's own console. */
const probeTest = (imports = "") => ({
  "src/probe.test.js": `${imports}
    ${imports ? 'import { probe } from "./probe";' : 'const { probe } = require("./probe");'}
    test("probe", () => void process.stderr.write(probe() + "\\n"));`,
});

module.exports = { FIRST, login, probeTest, sources, tier, withSpreadModel };
