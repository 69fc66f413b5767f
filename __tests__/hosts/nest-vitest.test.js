const { Host } = require("./host");
const { memberFiles } = require("./member-model");
const { tsconfig } = require("./model-project");
const { underNode } = require("./node-binary");
const { recipeFor } = require("./recipes");

const NEST = ["common", "core", "testing"].map((name) => `@nestjs/${name}@12`);

test("under Vitest as `nest new` sets it up, injection works and a parameter's metadata is the variant", () => {
  const app = new Host("nest-vitest").install([...NEST, "reflect-metadata@0.2", "rxjs@7", "vite@8", "vitest@4"]);
  const decorators = { experimentalDecorators: true, emitDecoratorMetadata: true };
  app.write({
    "package.json": '{ "type": "module" }',
    "tsconfig.json": tsconfig({ module: "nodenext", isolatedModules: true, ...decorators }),
    "vitest.config.ts": recipeFor("vitest.config.ts"),
    ...memberFiles(".js"),
    // It has markers too, so the metadata must come through an expansion.
    "src/members.controller.ts": `import { Body, Controller, Injectable, Post } from "@nestjs/common";
      import { input } from "boilermates.macro";
      import { Member, MemberCreate, MemberPublic } from "./member.js";
      @input("NoteCreate", "text") export class Note { text!: string }
      @Injectable() export class Ids { next(): number { return 7; } }
      @Controller() export class MembersController {
        constructor(private readonly ids: Ids) {}
        @Post() create(@Body() body: MemberCreate): MemberPublic {
          return MemberPublic.from(body.into(Member, { id: this.ids.next() }));
        }
        @Post("notes") note(@Body() body: NoteCreate) {}
      }`,
    "src/members.spec.ts": `import { Test } from "@nestjs/testing";
      import { MemberCreate, MemberPublic } from "./member.js";
      import { Ids, MembersController, NoteCreate } from "./members.controller.js";
      const metadata = (key: string, method: string) => Reflect.getMetadata(key, MembersController.prototype, method);
      it("is wired", async () => {
        const module = await Test.createTestingModule({ controllers: [MembersController], providers: [Ids] }).compile();
        const body = { name: "Ada", tier: "gold", address: { city: "Bath" } };
        expect(module.get(MembersController).create(MemberCreate.parse(body))).toEqual({ id: 7, name: "Ada" });
        expect(MemberCreate.safeParse({ ...body, tier: "vip" }).success).toBe(false);
        expect(metadata("design:paramtypes", "create")).toEqual([MemberCreate]);
        expect(metadata("design:returntype", "create")).toBe(MemberPublic);
        expect(metadata("design:paramtypes", "note")).toEqual([NoteCreate]);
      });`,
  });
  expect(app.run(...underNode(24, "npx vitest run"))).toMatch(/Tests +1 passed/);
});
