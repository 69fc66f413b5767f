const { once } = require("node:events");
const { existsSync, readFile } = require("node:fs");
const { createServer } = require("node:http");
const { delimiter, extname, join } = require("node:path");
const { chromium } = require("playwright-core");

function findChromium() {
  const candidates = process.env.PATH.split(delimiter).flatMap((folder) =>
    ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)),
  );
  const found = process.env.CHROMIUM ?? candidates.find((path) => existsSync(path));
  if (!found) throw new Error("Install Chromium, or set CHROMIUM to its path.");
  return found;
}

/** Opens a page, and fails if the page throws. */
async function inBrowser(url, visit, options) {
  const browser = await chromium.launch({ executablePath: findChromium(), args: ["--disable-quic"] });
  try {
    const page = await browser.newPage({ viewport: { width: 1100, height: 900 }, ...options });
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    await page.goto(url);
    await visit(page);
    expect(errors).toEqual([]);
  } finally {
    await browser.close();
  }
}

const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };

async function inBrowserFromFolder(folder, visit, options) {
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url, "http://localhost");
    const path = join(folder, pathname === "/" ? "index.html" : decodeURIComponent(pathname));
    readFile(path, (error, body) =>
      response.writeHead(error ? 404 : 200, { "content-type": TYPES[extname(path)] ?? "text/plain" }).end(body),
    );
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  try {
    await inBrowser(`http://127.0.0.1:${server.address().port}`, visit, options);
  } finally {
    server.close();
  }
}

const shownResponse = async (page) => JSON.parse(await page.textContent("#response"));

module.exports = { inBrowser, inBrowserFromFolder, shownResponse };
