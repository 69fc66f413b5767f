/**
 * A watcher can start on a saved file before it has heard of that file's new companion. It then stores errors that came
 * from the old one, and keeps them: a file does not import its companion, so a change to that does not outdate it.
 */
import type TS from "typescript";
import { isTypeScript } from "../../model/file-kinds";
import { companionOf } from "../../project/companion-place";
import { type Compiler, ownFiles } from "../typescript/compiler";
import { mayBeMarked } from "../typescript/expansions";

/** Gives each such file a new version, so that the next compilation checks it again. */
export function outdateFilesOfLateCompanions(ts: Compiler, program: TS.Program): void {
  for (const file of ownFiles(program).filter((each) => isTypeScript(each.fileName) && mayBeMarked(each))) {
    const companion = companionOf(file.fileName);
    if (program.getSourceFile(companion)?.text === ts.sys.readFile(companion)) continue;
    // The version may be a getter, which has to stay live.
    const before = Object.create(null, Object.getOwnPropertyDescriptors(file)) as { version: string };
    Object.defineProperty(file, "version", { get: () => `${before.version}-late` });
  }
}
