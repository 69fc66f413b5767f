const { Host } = require("./host");
const { tsconfig } = require("./model-project");

const schema = (generator, roles) => `generator client {
    ${generator}
  }
  datasource db {
    provider = "postgresql"
  }
  enum Role {
    ${roles.join("\n")}
  }
  model Address {
    id     Int @id
    city   String
    floor  Int?
    role   Role
    seenAt DateTime
  }`;

const main = (from) => `import { validated } from "boilermates.macro";
  import type { Address, Prisma, Role } from "${from}";
  @validated export class Invite { role!: Role; address!: Omit<Address, "id">; settings!: Prisma.JsonValue; }

  const address = { id: 1, city: "Nara", floor: null, role: "GUEST", seenAt: "2020-01-01T00:00:00Z" };
  const body = { role: "ADMIN", address, settings: { sizes: [1, "m", null] } };
  const changes = { owner: { role: "OWNER" }, floor: { address: { ...address, floor: "2" } }, code: { settings: [() => 1] } };
  const refused = Object.entries(changes).filter(([, change]) => !Invite.safeParse({ ...body, ...change }).success);
  const invite = Invite.parse(body);
  console.log(JSON.stringify({ invite, year: invite.address.seenAt.getUTCFullYear(), refused: refused.map(([name]) => name) }));`;

let app;
beforeAll(() => {
  app = new Host("prisma").install(["prisma@7", "@prisma/client@7", "typescript@~5.9", "@types/node@20"]);
});

test.each([
  [
    "sources in the project",
    'provider = "prisma-client"\noutput = "../src/generated"\nmoduleFormat = "cjs"',
    "./generated/client",
  ],
  ["declarations in node_modules", 'provider = "prisma-client-js"', "@prisma/client"],
])(
  "Prisma's enums, models and JSON are read from %s, and anew once it has generated again",
  (_where, generator, from) => {
    for (const stale of ["src", "dist", "tsconfig.tsbuildinfo"]) app.remove(stale);
    app.write({
      "tsconfig.json": tsconfig({ module: "nodenext", rootDir: "src", outDir: "dist", incremental: true }),
      "src/main.ts": main(from),
    });
    const resultWith = (...roles) => {
      app
        .write({ "prisma/schema.prisma": schema(generator, roles) })
        .run("env", "CHECKPOINT_DISABLE=1", "node_modules/.bin/prisma", "generate");
      expect(app.run("boilermates", "build")).toBe("");
      return JSON.parse(app.run("node", "dist/main.js"));
    };
    expect(resultWith("ADMIN", "GUEST")).toEqual({
      invite: {
        role: "ADMIN",
        address: { city: "Nara", floor: null, role: "GUEST", seenAt: "2020-01-01T00:00:00.000Z" },
        settings: { sizes: [1, "m", null] },
      },
      year: 2020,
      refused: ["owner", "floor", "code"],
    });
    expect(resultWith("ADMIN", "GUEST", "OWNER").refused).toEqual(["floor", "code"]);
  },
);
