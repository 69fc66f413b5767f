const { readdirSync } = require("node:fs");
const { inBrowser } = require("./browser");
const { Host } = require("./host");
const { recipes } = require("./recipes");

const GOOD = { title: "  One class, many shapes ", speaker: "Ada", email: "ada@example.com", minutes: "20" };
const STORED = {
  ...GOOD,
  title: "One class, many shapes",
  minutes: 20,
  track: "Data",
  firstTalk: 0,
  status: "proposed",
};

let app;
let url;
let builtWithDatabase;
beforeAll(() => {
  app = Host.fromExample("next", "next-example").install();
  app.remove("talks.db");
  // The recipe of the docs shares the build, as a page of its own.
  app.write(recipes("app/recipe", "Next.js server actions").files).run("npm", "run", "build");
  builtWithDatabase = app.exists("talks.db");
});
beforeEach(async () => {
  app.remove("talks.db");
  url = await app.serve("next", (port) => ["start", "--hostname", "127.0.0.1", "--port", port]);
});
afterEach(() => app.stopServers());

/** The rows as they are on disk, newest first. */
function storedTalks() {
  const script = `require("@libsql/client").createClient({ url: "file:talks.db" })
    .execute("SELECT * FROM talks ORDER BY id DESC").then(({ rows }) => console.log(JSON.stringify(rows)))`;
  return JSON.parse(app.run("node", "-e", script));
}

const onPage = (path, visit) =>
  inBrowser(url + path, async (page) => {
    await page.waitForLoadState("networkidle");
    await visit(page);
  });

async function fill(page, fields) {
  for (const [name, text] of Object.entries(fields)) await page.getByRole("textbox", { name }).fill(text);
}

const send = (page) => page.getByRole("button", { name: "Send proposal" }).click();

async function propose(page) {
  await fill(page, GOOD);
  await page.getByRole("radio", { name: "Data" }).check();
  await send(page);
  await page.locator("tr.mine").waitFor();
}

/** Adds fields that the page does not offer, as anyone can in the browser's tools. */
const forge = (form, fields) =>
  form.evaluate((element, entries) => {
    for (const [name, value] of entries) {
      element.append(Object.assign(element.ownerDocument.createElement("input"), { type: "hidden", name, value }));
    }
  }, Object.entries(fields));

/** For each invalid control, the text that describes it, which must stand in the same field. */
const shownIssues = async (page) =>
  Object.fromEntries(
    await page
      .locator("[aria-invalid=true]")
      .evaluateAll((controls) =>
        controls.map((control) => [
          control.name || control.querySelector("input").name,
          control.closest(".field").querySelector(`#${control.getAttribute("aria-describedby")}`).textContent,
        ]),
      ),
  );

const typed = (page) =>
  page.locator("form.proposal").evaluate((form) => [...new FormData(form)].filter(([name]) => !name.startsWith("$")));

test("a bad form shows each issue beside its field, keeps what was typed, and can be mended", async () => {
  await onPage("/", async (page) => {
    const before = storedTalks();
    await fill(page, { title: "Short", speaker: " ", email: "ada.example.com", minutes: "90" });
    await page.getByRole("checkbox").check();
    let sent = await typed(page);
    await send(page);
    await page.locator("[name=title]:focus").waitFor();
    expect(await shownIssues(page)).toEqual({
      title: "Must have at least 8 characters.",
      speaker: "Give a name of up to 40 characters.",
      email: "Must be an email address.",
      track: "Is required.",
      minutes: "Must be at most 45.",
    });
    expect(await typed(page)).toEqual(sent);

    await fill(page, { ...GOOD, minutes: "twenty" });
    await page.getByRole("radio", { name: "Data" }).check();
    sent = await typed(page);
    await send(page);
    await page.locator("[name=title][aria-invalid=false]").waitFor();
    expect(await shownIssues(page)).toEqual({ minutes: expect.stringMatching(/integer|whole number/) });
    expect(await typed(page)).toEqual(sent);
    expect(storedTalks()).toEqual(before);

    await fill(page, { minutes: "20" });
    await send(page);
    await page.getByText("Thank you").waitFor();
    expect(await shownIssues(page)).toEqual({});
    expect(await typed(page)).toEqual(Object.keys(GOOD).map((name) => [name, ""]));
    expect(storedTalks()).toMatchObject([{ ...STORED, firstTalk: 1 }, ...before]);
  });
});

test("a good form is stored without its forged fields, and the table shows and filters it", async () => {
  await onPage("/", async (page) => {
    await forge(page.locator("form.proposal"), { id: "99", status: "accepted", ownerToken: "forged" });
    await propose(page);
    const [cookie] = await page.context().cookies();
    expect(storedTalks()[0]).toEqual({ ...STORED, id: 6, ownerToken: cookie.value });

    await page.getByRole("button", { name: "Data" }).click();
    await page.getByText("3 talks, 95 minutes").waitFor();
    expect(await page.locator("tbody strong").allTextContents()).toEqual([
      STORED.title,
      "A year of SQLite in production",
      "What the query planner knows",
    ]);
  });
});

test("a patch changes the length of the visitor's own talk, and nothing else", async () => {
  await onPage("/", async (page) => {
    await propose(page);
    const [own, ...others] = storedTalks();
    const stepper = page.locator("form.stepper");
    await forge(stepper, { status: "accepted", title: "A forged title" });
    await page.getByRole("button", { name: "Longer" }).click();
    await stepper.getByText("25 min").waitFor();

    await stepper.locator("[name=id]").evaluate((input) => (input.value = "1"));
    const [answer] = await Promise.all([
      page.waitForResponse((response) => response.request().method() === "POST"),
      page.getByRole("button", { name: "Shorter" }).click(),
    ]);
    expect([answer.status(), answer.request().postData()]).toEqual([200, expect.stringMatching(/id"\s+1\s/)]);
    expect(storedTalks()).toEqual([{ ...own, minutes: 25 }, ...others]);
  });
});

test("no email or token is in any page, payload or script", async () => {
  await onPage("/", async (page) => {
    const bodies = [];
    await page.route("**", async (route) => {
      const response = await route.fetch();
      bodies.push({
        kind: `${route.request().method()} ${response.headers()["content-type"]}`,
        text: await response.text(),
      });
      await route.fulfill({ response });
    });
    await propose(page);
    await page.reload({ waitUntil: "networkidle" });
    const payload = await page.request.get(url, { headers: { RSC: "1" } });
    bodies.push({ kind: `GET ${payload.headers()["content-type"]}`, text: await payload.text() });

    expect(bodies.filter(({ text }) => text.includes(STORED.title)).map(({ kind }) => kind.split(";")[0])).toEqual([
      "POST text/x-component",
      "GET text/html",
      "GET text/x-component",
    ]);
    const secrets = storedTalks().flatMap(({ email, ownerToken }) => [email, ownerToken]);
    expect(secrets).toHaveLength(12);
    expect(secrets.filter((secret) => bodies.some(({ text }) => text.includes(secret)))).toEqual([]);
  });
});

test("the browser's scripts hold the form's class, and no other", () => {
  // A minifier renames classes, so each is known by text that only it has: its name in messages, or a doc comment.
  const marks = ['"TalkForm"', '"TalkKey"', '"TalkPatch"', '"TalkView"', '"Whoever has this in a cookie'];
  const expansion = app.run("boilermates", "expand", "models/talk.ts");
  expect(marks.filter((mark) => !expansion.includes(mark))).toEqual([]);
  const marksIn = (folder) => {
    const scripts = readdirSync(app.path(folder), { recursive: true })
      .filter((name) => name.endsWith(".js"))
      .map((name) => app.read(`${folder}/${name}`));
    return marks.filter((mark) => scripts.some((script) => script.includes(mark)));
  };
  expect(marksIn(".next/static")).toEqual(['"TalkForm"']);
  expect(marksIn(".next/server")).toEqual(expect.arrayContaining(marks.slice(0, 4)));
});

test("the form works without JavaScript", async () => {
  await inBrowser("about:blank", async (blank) => {
    const page = await blank.context().browser().newPage({ javaScriptEnabled: false });
    await page.goto(url);
    await fill(page, { title: "Short" });
    await send(page);
    await page.getByText("Must have at least 8 characters.").waitFor();
    expect(await page.inputValue("[name=title]")).toBe("Short");
    await propose(page);
    expect(storedTalks()[0]).toMatchObject(STORED);
  });
});

test("the server action of the docs reads a FormData", async () => {
  await onPage("/recipe", async (page) => {
    await fill(page, { email: "ada", age: "12", password: "a long password" });
    await page.getByRole("button", { name: "Sign up" }).click();
    await page.locator("label", { hasText: "Email Must be an email address." }).waitFor();
    expect(await page.locator("label", { hasText: "Must" }).allTextContents()).toEqual([
      expect.stringMatching(/^Email/),
      expect.stringMatching(/^Age +Must be at least 13\.$/),
    ]);

    for (const [name, text] of Object.entries({ email: "ada@example.com", age: "36", password: "a long password" })) {
      await page.fill(`[name=${name}]`, text);
    }
    await forge(page.locator("form"), { id: "9", role: "admin" });
    await page.getByRole("button", { name: "Sign up" }).click();
    expect(await page.getByText("Welcome").textContent()).toBe("Welcome, member 1.");
  });
  const again = async (page) => {
    await page.waitForLoadState("networkidle");
    await fill(page, { email: "ada@example.com", age: "36", password: "a long password" });
    await page.getByRole("button", { name: "Sign up" }).click();
    await page.locator("label", { hasText: "Email Cette adresse est déjà utilisée." }).waitFor();
  };
  await inBrowser(`${url}/recipe`, again, { locale: "fr-FR" });
});

test("the build makes no database, and the migrations match the schema", () => {
  expect(builtWithDatabase).toBe(false);
  expect(app.run("npm", "run", "db:generate")).toContain("No schema changes");
});

test("a whole row for the client component, or a field with no column, is a type error", () => {
  app.write({
    "app/leak.tsx": app
      .read("app/page.tsx")
      .replace("talks={views}", "talks={rows.map((row) => ({ ...row, mine: false }))}"),
    "db/short.ts": app.read("db/schema.ts").replace(/^ *speaker:.*$/m, ""),
  });
  const { output } = app.attempt("tsc", "--noEmit");
  expect(output.match(/^\S+(?=\(\d+,\d+\): error)/gm)).toEqual(["app/leak.tsx", "db/short.ts"]);
  expect(output).toMatch(/Types of property '(email|ownerToken)' are incompatible/);
  expect(output).toContain("Property 'speaker' is missing");
});
