import type * as ChildProcess from "node:child_process";
import { dirname, join } from "node:path";

/** The files that git tracks although a rule matches them, and their folders. None, where there is no git to ask. */
export function trackedDespiteRules(repository: string): Set<string> {
  const { spawnSync } = require("node:child_process") as typeof ChildProcess;
  // Inside a git hook, these name the repository that is being committed to, which may be another.
  const env = { ...process.env, GIT_DIR: undefined, GIT_WORK_TREE: undefined, GIT_INDEX_FILE: undefined };
  const args = ["-c", "core.fsmonitor=", "ls-files", "-z", "--cached", "--ignored", "--exclude-standard"];
  const { status, stdout } = spawnSync("git", args, { cwd: repository, env, encoding: "utf8", maxBuffer: Infinity });
  const paths = new Set([repository]);
  for (const name of status === 0 ? stdout.split("\0").filter(Boolean) : []) {
    for (let path = join(repository, name); !paths.has(path); path = dirname(path)) paths.add(path);
  }
  return paths;
}
