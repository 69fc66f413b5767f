import { expandSource } from "../expand-source";
import { readOneFile } from "./one-file";

export function expandFile(paths: string[]): string {
  const { source, filename } = readOneFile("expand", paths);
  return expandSource(source.replace(/\r\n?/g, "\n"), filename, { types: false })?.code ?? source.trimEnd();
}
