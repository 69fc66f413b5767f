import { expandSource } from "../pipeline/expand-source";
import { surroundingsOf } from "../project/surroundings";
import { readOneFile } from "./one-file";

export function expandFile(paths: string[]): string {
  const { source, filename } = readOneFile("expand", paths);
  const code = expandSource(source.replace(/\r\n?/g, "\n"), filename, surroundingsOf(filename))?.code.replace(
    /^\n+/,
    "",
  );
  return (code ?? source).trimEnd();
}
