const { inBrowserFromFolder, shownResponse } = require("./browser");
const { Host } = require("./host");
const { tsconfig } = require("./model-project");
const { recipes, SAME } = require("./recipes");

const MAIN = `import { createRoot } from "react-dom/client";
  import { SignUp } from "./sign-up";
  import { UserCreate, UserForm } from "./user";
  import { SignUp as CoercingSignUp } from "./coercing";
  function show(signup: UserCreate | UserForm) {
    const madeBy = signup instanceof UserCreate ? "UserCreate" : signup instanceof UserForm && "UserForm";
    const shown = Object.assign(document.createElement("pre"), { id: "response" });
    document.body.appendChild(shown).textContent = JSON.stringify({ madeBy, signup });
  }
  const Form = location.search === "?UserForm" ? CoercingSignUp : SignUp;
  createRoot(document.querySelector("main")!).render(<Form onValid={show} />);`;

const TYPES = `import { standardSchemaResolver } from "@hookform/resolvers/standard-schema";
  import { useForm } from "react-hook-form";
  import { UserCreate, UserForm } from "./user";
  ${SAME}
  const { register, handleSubmit, setValue } = useForm({ resolver: standardSchemaResolver(UserCreate.withoutChecks) });
  handleSubmit((signup) => same<typeof signup, UserCreate>());
  // @ts-expect-error the form has no such field
  register("role");
  // @ts-expect-error text is no number
  setValue("age", "36");
  // @ts-expect-error nor has one that reads text
  useForm({ resolver: standardSchemaResolver(UserForm.for({ hasEmail: async () => true })) }).register("role");`;

let app;
beforeAll(() => {
  const { files, packages } = recipes("src", "react-hook-form");
  const react = ["react@19", "react-dom@19", "@types/react@19", "@types/react-dom@19"];
  app = new Host("react-hook-form").install([...packages, ...react, "vite@8", "typescript@~5.9"]);
  app.write({
    ...files,
    "src/coercing.tsx": files["src/sign-up.tsx"]
      .replaceAll("UserCreate", "UserForm")
      .replace(", { valueAsNumber: true }", ""),
    "src/main.tsx": MAIN,
    "src/types.ts": TYPES,
    "public/emails/taken@example.com": "",
    "index.html": '<main></main><script type="module" src="./src/main.tsx"></script>',
    "vite.config.mjs": 'import boilermates from "boilermates.macro/vite"; export default { plugins: [boilermates()] };',
    "tsconfig.json": tsconfig({ module: "esnext", moduleResolution: "bundler", jsx: "react-jsx", types: [] }),
  });
  app.run("vite", "build");
});

describe("types", () => {
  const errorsIn = (file) => {
    const { compilerOptions } = JSON.parse(app.read("tsconfig.json"));
    app.write({ "one.json": tsconfig(compilerOptions, { include: ["src/*.ts", file] }) });
    return app.attempt("tsc", "--noEmit", "--project", "one.json");
  };

  test("field names and the submitted instance are typed", () => {
    expect(errorsIn("src/sign-up.tsx")).toEqual({ status: 0, output: "" });
  });

  test("a class with coerce types its errors too", () => {
    expect(errorsIn("src/main.tsx")).toEqual({ status: 0, output: "" });
  });
});

test.each(["UserCreate", "UserForm"])("%s shows each issue by its field, then submits an instance", async (madeBy) => {
  await inBrowserFromFolder(app.path("dist"), async (page) => {
    await page.goto(`${page.url()}?${madeBy}`);
    const labels = async () =>
      (await page.locator("label").allInnerTexts()).map((text) => text.replace(/\s+/g, " ").trim());
    await page.getByLabel("Email").fill("ada");
    await page.getByLabel("Age").fill("12");
    await page.getByRole("button").click();
    await page.getByText("Must be an email address.").waitFor();
    expect(await labels()).toEqual([
      "Email Must be an email address.",
      "Age Must be at least 13.",
      "Password Must have at least 12 characters.",
      "Newsletter",
    ]);
    expect(await page.locator("#response").count()).toBe(0);

    await page.getByLabel("Email").fill(" ada@example.com ");
    await page.locator("[name=age]").fill("36");
    await page.getByLabel("Password").fill("a long password");
    await page.getByLabel("Newsletter").check();
    await page.getByRole("button").click();
    expect(await shownResponse(page)).toEqual({
      madeBy,
      signup: { email: "ada@example.com", age: 36, password: "a long password", newsletter: true },
    });
    await page.getByText("Must").first().waitFor({ state: "detached" });
  });
});

test("a taken email is answered in the browser's language", async () => {
  const visit = async (page) => {
    await page.getByLabel("Email").fill("taken@example.com");
    await page.getByLabel("Age").fill("12");
    await page.getByRole("button").click();
    await page.getByText("Cette adresse est déjà utilisée.").waitFor();
    expect(await page.locator("label").nth(1).innerText()).toContain("Doit valoir au moins 13.");
  };
  await inBrowserFromFolder(app.path("dist"), visit, { locale: "fr-FR" });
});
