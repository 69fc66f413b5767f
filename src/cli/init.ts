import { existsSync } from "node:fs";
import { planSetUp } from "../project/set-up";
import { settingsIn } from "../project/settings";
import { displayName } from "../project/warnings";
import { EXIT, UsageError } from "./exit";
import { generate } from "./generate";

const BABEL_CACHE =
  "With the macro or the Babel plugin, a model's code can now depend on other files. If Babel has a cache, see docs/setup.md#imports-and-babels-cache.";

export function init(paths: string[]): number {
  if (paths.length > 0) throw new UsageError("init takes no paths. Run it in the folder that has package.json.");
  if (!existsSync("package.json")) throw new UsageError("There is no package.json here. Run init beside one.");
  const { fault, imports } = settingsIn(process.cwd());
  if (fault) {
    console.error(`${fault.problem} ${fault.fix}`);
    return EXIT.problem;
  }
  const files = planSetUp(process.cwd());
  for (const file of files) {
    file.save();
    for (const change of file.changes) console.log(`${displayName(file.path)}: ${change}`);
  }
  if (files.length === 0) console.log("The project is set up already.");
  if (!existsSync("tsconfig.json")) console.log("There is no tsconfig.json. Run init again once there is.");
  if (imports === undefined) console.log(BABEL_CACHE);
  return generate(["."], false, undefined);
}
