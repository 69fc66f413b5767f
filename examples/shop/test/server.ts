import { spawn } from "node:child_process";
import { createInterface } from "node:readline";

/** Starts the server as `npm start` does, on a free port and an empty database. */
export async function startShop(adminToken: string): Promise<{ url: string; stop(): void }> {
  const server = spawn(process.execPath, ["--import", "tsx", "--import", "boilermates.macro/register", "src/main.ts"], {
    env: { ...process.env, PORT: "0", DATABASE: "memory://", ADMIN_TOKEN: adminToken },
    stdio: ["ignore", "pipe", "inherit"],
  });
  for await (const line of createInterface(server.stdout)) {
    const url = line.match(/http:\S+/)?.[0];
    if (url) return { url, stop: () => server.kill() };
  }
  throw new Error("The shop did not start.");
}
