/** Each takes a project, and gives the names that an editor would offer at the end of a file's `before` text. */
const { spawn } = require("node:child_process");
const { once } = require("node:events");
const { pathToFileURL } = require("node:url");
const { createMessageConnection } = require("vscode-jsonrpc/node");
const { tscOf } = require("../../support/tsc");
const { OPTIONS } = require("./project");

function languageService(folder) {
  const ts = require("typescript-5");
  const { options, fileNames } = ts.parseJsonConfigFileContent({ compilerOptions: OPTIONS }, ts.sys, folder.root);
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
    getCompilationSettings: () => options,
    getScriptFileNames: () => fileNames,
    getScriptVersion: () => "1",
    getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(ts.sys.readFile(path) ?? ""),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });
  return {
    complete: (name, before) =>
      service.getCompletionsAtPosition(folder.path(name), before.length).entries.map((entry) => entry.name),
    close: () => service.dispose(),
  };
}

async function languageServer(folder) {
  const server = spawn(process.execPath, [tscOf("typescript-7"), "--lsp", "--stdio"], {
    cwd: folder.root,
    stdio: ["pipe", "pipe", "ignore"],
  });
  const closed = once(server, "close");
  const connection = createMessageConnection(server.stdout, server.stdin);
  connection.onRequest(() => null);
  connection.listen();
  const uriOf = (name) => pathToFileURL(folder.path(name)).href;
  await connection.sendRequest("initialize", { processId: process.pid, rootUri: uriOf("."), capabilities: {} });
  await connection.sendNotification("initialized", {});
  return {
    async complete(name, before) {
      const textDocument = { uri: uriOf(name), languageId: "typescript", version: 1, text: folder.read(name) };
      await connection.sendNotification("textDocument/didOpen", { textDocument });
      const lines = before.split("\n");
      const position = { line: lines.length - 1, character: lines.at(-1).length };
      const { items } = await connection.sendRequest("textDocument/completion", { textDocument, position });
      // An optional key's label ends in a question mark.
      return items.map(({ label }) => label.replace(/\?$/, ""));
    },
    async close() {
      await connection.sendRequest("shutdown");
      await connection.sendNotification("exit");
      server.stdin.end();
      await closed;
      connection.dispose();
    },
  };
}

module.exports = { languageServer, languageService };
