// Most tests run the command in a thread of their worker. Here it runs as a user's does, and the two must agree.
const { readdirSync, statSync } = require("node:fs");
const { app, user } = require("./build-project");

const filesOf = (folder) =>
  ["src", "dist"]
    .filter((top) => folder.exists(top))
    .flatMap((top) => readdirSync(folder.path(top), { recursive: true }).map((name) => `${top}/${name}`))
    .filter((name) => statSync(folder.path(name)).isFile())
    .sort()
    .map((name) => [name, folder.read(name)]);

const MISTAKE = { "src/user.ts": user().replace("export ", "") };
const TYPE_ERROR = { "src/wrong.ts": "export const wrong: number = '';" };

test.each([
  ["--version", {}, 0],
  ["genrate", {}, 2],
  ["generate", {}, 0],
  ["generate", MISTAKE, 1],
  ["check", {}, 1],
  ["expand src/user.ts", {}, 0],
  ["explain src/user.ts", {}, 0],
  ["build", TYPE_ERROR, 2],
  ["build -b", {}, 0],
])("%s (case %#) prints, writes and ends alike in a process of its own", (line, files, status) => {
  const [spawned, shared] = ["spawnCli", "cli"].map((run) => {
    const folder = app().write(files);
    const { stdout, stderr, ...rest } = folder[run](...line.split(" "));
    const [printed, complaints] = [stdout, stderr].map((text) => text.replaceAll(folder.root, ""));
    return { ...rest, printed, complaints, files: filesOf(folder).filter(([name]) => !name.endsWith("buildinfo")) };
  });
  expect(spawned).toEqual(shared);
  expect(spawned.status).toBe(status);
});
