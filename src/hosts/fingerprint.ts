import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

let fingerprint: string | undefined;

/** For cache keys. It hashes this package's code, since two installs from git can differ and share a version. */
export function packageFingerprint(): string {
  if (fingerprint) return fingerprint;
  const folder = join(__dirname, "..");
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) => /\.js(on)?$/.test(name));
  const hash = createHash("sha256");
  for (const name of names.sort()) hash.update(readFileSync(join(folder, name)));
  return (fingerprint = hash.digest("hex"));
}
