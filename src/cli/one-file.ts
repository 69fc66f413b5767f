import { statSync } from "node:fs";
import { quote } from "../errors/wording";
import { readSource } from "../project/source-text";
import { isSource } from "../model/file-kinds";
import { UsageError } from "./exit";

export function readOneFile(command: string, paths: string[]): { filename: string; source: string } {
  const [filename] = paths;
  if (filename === undefined || paths.length > 1) throw new UsageError(`${command} takes one file.`);
  if (!isSource(filename) || statSync(filename).isDirectory()) {
    throw new UsageError(`${quote(filename)} is not a TypeScript or JavaScript source file.`);
  }
  return { filename, source: readSource(filename, filename) };
}
