const { cpSync } = require("node:fs");
const { Project, project, ROOT } = require("../support/project");
const { Host } = require("./host");

const COMPILER_OPTIONS = { strict: true, target: "es2022", module: "nodenext", types: [], skipLibCheck: false };

test("a consumer with neither Babel nor this package gets working classes and full types", () => {
  const library = new Host("library").write({
    "package.json": JSON.stringify({ name: "shop", type: "module", exports: "./dist/index.js" }),
    "babel.config.json": JSON.stringify({
      presets: ["@babel/preset-typescript"],
      plugins: ["boilermates.macro/plugin"],
    }),
    "tsconfig.json": JSON.stringify({
      compilerOptions: { ...COMPILER_OPTIONS, declaration: true, declarationMap: true, outDir: "dist" },
      include: ["src"],
    }),
    "src/models/order.ts": new Project(ROOT).read("examples/order/order.ts"),
    "src/models/cart.ts": `import { boilermates, nestedIn, reflect, variantNames } from "boilermates.macro";
      import { Order, OrderResponse } from "./order.js";
      enum Link { Up, Down }
      export const LinkNames = variantNames(Link, { rename: { Down: "down" } });
      @reflect @boilermates("CartView") export class Cart {
        @nestedIn("CartView", OrderResponse) orders: Order[] = [];
        view() { return CartView.from(this); }
      }`,
    "src/index.ts": 'export * from "./models/order.js"; export * from "./models/cart.js";',
  });
  library.install(["@babel/cli@7", "@babel/core@7", "@babel/preset-typescript@7", "typescript@5.9"]);
  library.run("babel", "src", "--extensions", ".ts", "--ignore", "**/*.d.ts", "--out-dir", "dist");
  library.run("tsc", "--emitDeclarationOnly");
  library.run("boilermates", "generate", "--declaration-dir", "dist");

  const consumer = project({
    "package.json": '{ "type": "module" }',
    "tsconfig.json": JSON.stringify({ compilerOptions: COMPILER_OPTIONS, files: ["main.ts"] }),
    "main.ts": `import { Cart, CartView, LinkNames, Order, OrderRequest } from "shop";
      const request = OrderRequest.of({ userId: 7, amount: 2, address: "a", shippingRequired: true, jwtToken: "t" });
      const order = Order.from(request, { id: "o-1" });
      const view: CartView = Cart.of({ orders: [order] }).view();
      const typed: [200 | 400 | 500, number, "down", "orders"] = [view.orders[0].responseCode, request.total(), LinkNames.Down, CartView.FIELDS[0]];
      // @ts-expect-error self lacks it
      const absent = order.jwtToken;
      // @ts-expect-error it is a string, not any
      const wrong: number = request.jwtToken;
      console.log(JSON.stringify([...typed, absent, wrong]));`,
  });
  for (const name of ["package.json", "dist"]) {
    cpSync(library.path(name), consumer.path(`node_modules/shop/${name}`), { recursive: true });
  }
  library.run("tsc", "--project", consumer.root);
  expect(library.run("node", consumer.path("main.js"))).toBe('[200,250,"down","orders",null,"t"]\n');
});
