import { expandSource } from "../pipeline/expand-source";
import { readOneFile } from "./one-file";

export function expandFile(paths: string[]): string {
  const { source, filename } = readOneFile("expand", paths);
  return expandSource(source.replace(/\r\n?/g, "\n"), filename)?.code ?? source.trimEnd();
}
