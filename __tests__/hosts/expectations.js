const { existsSync, readdirSync, readFileSync } = require("node:fs");
const { dirname, join } = require("node:path");
const { AnyMap, originalPositionFor } = require("@jridgewell/trace-mapping");

const ORDER = { userId: 7, amount: 2, address: "1 Main St", shippingRequired: true };

/** Exactly these keys: so no `jwtToken` or `assignedEmployeeId`, and a status that the client did not choose. */
function expectResponse(response, changes = {}) {
  expect(response).toEqual({ ...ORDER, id: expect.any(String), status: "received", responseCode: 200, ...changes });
}

function bundlesIn(folder) {
  return readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(".js"))
    .map((name) => ({ path: join(folder, name), code: readFileSync(join(folder, name), "utf8") }));
}

function expectNoPackageCode(folder) {
  const bundles = bundlesIn(folder);
  expect(bundles.some(({ code }) => code.includes("intoOrderResponse"))).toBe(true);
  const offenders = bundles.filter(({ code }) => /boilermates\.macro|without being compiled|isBabelMacro/.test(code));
  expect(offenders.map(({ path }) => path)).toEqual([]);
}

/** How many times the scripts in a folder hold the helper behind `"~standard"`. */
const helperCopiesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => /\.[cm]?js$/.test(name))
    .flatMap((name) => readFileSync(join(folder, name), "utf8").match(/Unknown target: /g) ?? []).length;

/** The `throw` in `total()` is in all three classes. Each copy must map to the one line that the user wrote. */
function expectThrowIsMapped(folder, source) {
  const line = source.split("\n").findIndex((text) => text.includes("throw new RangeError")) + 1;
  const positions = bundlesIn(folder).flatMap(({ path, code }) => {
    const throws = code.split("\n").flatMap((text, index) =>
      [...text.matchAll(/(new )?RangeError\(["'`]An order/g)].map((match) => ({
        line: index + 1,
        column: match.index,
      })),
    );
    if (throws.length === 0) return [];
    const named = join(dirname(path), decodeURIComponent(/sourceMappingURL=(\S+)\s*$/.exec(code)?.[1] ?? "none"));
    const map = new AnyMap(readFileSync(existsSync(named) ? named : `${path}.map`, "utf8"));
    return throws.map((position) => originalPositionFor(map, position));
  });
  expect(positions.length).toBeGreaterThanOrEqual(3);
  for (const position of positions) {
    expect(position).toMatchObject({ source: expect.stringMatching(/order\.ts$/), line });
  }
}

module.exports = { expectNoPackageCode, expectResponse, expectThrowIsMapped, helperCopiesIn, ORDER };
