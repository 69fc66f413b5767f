const { Host } = require("./host");

/** What `nest new` writes, and an alias. */
const COMPILER_OPTIONS = {
  module: "nodenext",
  moduleResolution: "nodenext",
  isolatedModules: true,
  declaration: true,
  removeComments: true,
  emitDecoratorMetadata: true,
  experimentalDecorators: true,
  target: "ES2023",
  types: ["node"],
  sourceMap: true,
  outDir: "./dist",
  rootDir: "./src",
  incremental: true,
  skipLibCheck: true,
  strict: true,
  strictPropertyInitialization: false,
  paths: { "@app/*": ["./src/*"] },
};

/** Imports end in `extension`. Nest 11 leaves an alias in an inferred type as it is, so only ES modules have one there. */
const sources = (extension) => ({
  "src/role.ts": `export enum Role { Admin = "admin", Guest = "guest" }
    export enum Plan { Free = "free", Paid = "paid" }
    export const firstPlan = (): Plan => Plan.Free;`,

  "src/pet.entity.ts": `import { boilermates, input, onlyInSelf, pick, rule } from "boilermates.macro";
    @boilermates("PetView") export class Pet { name: string; @onlyInSelf chip: number; }

    @boilermates("TagView") @pick("TagView", "length")
    export class Tag { text = "abc"; get length() { return this.text.length; } }

    @input("VetInput", "name") export class Vet { @rule({ minLength: 2 }) name: string; }`,

  "src/user.entity.ts": `import { boilermates, computed, inherited, mapIn, nestedIn, notIn, onlyIn, onlyInSelf, partial, renameIn, requiredIn } from "boilermates.macro";
    import { IsEnum, MinLength } from "class-validator"; import { ApiProperty } from "@nestjs/swagger";
    import { Pet, PetView } from "@app/pet.entity${extension}";
    import { firstPlan, Role } from "${extension ? "@app/role.js" : "./role"}";

    export class Stored { revision: number; }

    @boilermates("UserPatch", "UserView")
    @partial("UserPatch")
    @inherited("revision", notIn("UserPatch"))
    export class User extends Stored {
      @notIn("UserPatch") @requiredIn("UserView") id?: number;
      /** What others see. */
      @ApiProperty() @MinLength(2) name: string;
      @IsEnum(Role) role: Role;
      plan = firstPlan();
      visits = 0;
      @renameIn("UserView", "nick-name") nickName: string | null = null;
      @mapIn("UserView", (born: Date): number => born.getTime()) born: Date;
      @notIn("UserPatch") @nestedIn("UserView", PetView) pets: Pet[];
      @notIn("UserPatch") @nestedIn("UserView", PetView) favourite?: Pet | null;
      @onlyIn("UserView") @computed((user: User) => user.visits > 0) protected seen: boolean;
      @onlyInSelf hash: string;

      fail(): never {
        throw new Error(this.name);
      }
    }`,

  "src/users.controller.ts": `import { Body, Controller, Get, Patch } from "@nestjs/common";
    import { Pet } from "./pet.entity${extension}";
    import { Role } from "./role${extension}";
    import { User, UserPatch, UserView } from "@app/user.entity${extension}";

    @Controller("users")
    export class UsersController {
      @Get() whole() {
        const pets = [Pet.of({ name: "Rex", chip: 1 })];
        return User.of({ revision: 1, name: "Ann", role: Role.Guest, born: new Date(5), pets, hash: "h" });
      }
      @Patch() patch(@Body() patch: UserPatch) {
        return UserView.from(patch.applyTo(this.whole()), { id: 1 });
      }
    }`,

  "src/main.ts": `import { Module } from "@nestjs/common";
    import { NestFactory } from "@nestjs/core";
    import { DocumentBuilder, SwaggerModule } from "@nestjs/swagger";
    import { ParsePipe } from "boilermates.macro/nest/pipe";
    import { createDocument } from "boilermates.macro/nest/swagger";
    import { Pet, PetView, Tag, TagView, VetInput } from "./pet.entity${extension}";
    import { UserPatch } from "./user.entity${extension}";
    import { UsersController } from "./users.controller${extension}";

    @Module({ controllers: [UsersController] })
    class AppModule {}

    void NestFactory.create(AppModule, { logger: ["error"] }).then(async (app) => {
      const view = app.get(UsersController).patch(UserPatch.of({ visits: 2 }));
      let trace;
      try { view.fail(); } catch (error) { trace = (error as Error).stack; }
      console.log("RESULT", JSON.stringify({
        view,
        trace,
        pet: PetView.from(Pet.of({ name: "Rex", chip: 1 })),
        metadata: {
          name: Reflect.getMetadata("design:type", UserPatch.prototype, "name").name,
          role: Reflect.getMetadata("design:type", UserPatch.prototype, "role").name,
          body: Reflect.getMetadata("design:paramtypes", UsersController.prototype, "patch")[0].name,
        },
        document: SwaggerModule.createDocument(app, new DocumentBuilder().build(), { extraModels: [Tag, TagView] }),
        vet: {
          parsed: await new ParsePipe().transform({ name: "Al", fee: 1 }, { type: "body", metatype: VetInput }),
          schema: createDocument(app, new DocumentBuilder().build(), { extraModels: [VetInput] }).components?.schemas?.VetInput,
        },
      }));
    });`,
});

const VIEW = {
  revision: 1,
  id: 1,
  name: "Ann",
  role: "guest",
  plan: "free",
  visits: 2,
  "nick-name": null,
  born: 5,
  pets: [{ name: "Rex" }],
  seen: true,
};

/** An application that prints what the tests look at, and ends. */
function nestProject(name, { version, type, packages = [] }) {
  const nest = ["cli", "common", "core", "platform-express", "swagger"].map((part) => `@nestjs/${part}@${version}`);
  const typescript = version === 11 ? "typescript@5.9" : "typescript@6.0";
  const files = sources(type === "module" ? ".js" : "");
  const host = new Host(name).write({
    ...files,
    "package.json": JSON.stringify({ private: true, type }),
    "tsconfig.json": JSON.stringify({ compilerOptions: COMPILER_OPTIONS, include: ["src"] }),
  });
  const others = ["@types/node@20", "class-transformer", "class-validator", "reflect-metadata", "rxjs"];
  host.install([...nest, typescript, ...others, ...packages]);
  return { host, files };
}

const configure = (host, compilerOptions) =>
  host.write({ "nest-cli.json": JSON.stringify({ sourceRoot: "src", compilerOptions }) });

/** The last of the application's reports in some output. */
function resultIn(output) {
  const json = [...output.matchAll(/RESULT (.*)\n/g)].at(-1)?.[1];
  return json && JSON.parse(json);
}

const runBuilt = (host) => resultIn(host.run("node", "--enable-source-maps", "dist/main.js"));

module.exports = { COMPILER_OPTIONS, configure, nestProject, resultIn, runBuilt, VIEW };
