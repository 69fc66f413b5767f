/** Changes to a user's own files, which keep every other byte: comments, layout, line ends and encoding. */
import { isUtf8 } from "node:buffer";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { parseExpression } from "@babel/parser";
import type * as t from "@babel/types";
import type { Position } from "../errors/findings";
import { SourceError } from "../errors/source-error";
import { stringValue } from "../syntax/ast";
import { displayName } from "./warnings";

export class TextFile {
  text: string;
  /** What was done to it, for the user. */
  readonly changes: string[] = [];
  #encoding: "utf8" | "latin1" | "utf16le" | "utf16be";

  constructor(readonly path: string) {
    const bytes = existsSync(path) ? readFileSync(path) : Buffer.alloc(0);
    const mark = bytes.subarray(0, 2).toString("hex");
    this.#encoding = mark === "fffe" ? "utf16le" : mark === "feff" ? "utf16be" : isUtf8(bytes) ? "utf8" : "latin1";
    this.text = this.#encoding === "utf16be" ? bytes.swap16().toString("utf16le") : bytes.toString(this.#encoding);
  }

  get lineEnd(): string {
    return /\r\n|\r|\n/.exec(this.text)?.[0] ?? "\n";
  }

  /** False if it is in no form of UTF-16, and so stays as it is. */
  saveAsUtf8(): boolean {
    if (!this.#encoding.startsWith("utf16")) return false;
    [this.#encoding, this.text] = ["utf8", this.text.replace(/^\uFEFF/, "")];
    return true;
  }

  save(): void {
    const { text } = this;
    writeFileSync(
      this.path,
      this.#encoding === "utf16be" ? Buffer.from(text, "utf16le").swap16() : Buffer.from(text, this.#encoding),
    );
  }
}

/** JSON, with comments and trailing commas as tsconfig.json may have them. */
export class JsonFile extends TextFile {
  /** `undefined` if there is nothing under these keys. */
  at(...keys: string[]): t.Node | undefined {
    return keys.reduce<t.Node | undefined>((node, key) => {
      const properties = node?.type === "ObjectExpression" ? (node.properties as t.ObjectProperty[]) : [];
      return properties.findLast((each) => stringValue(each.key) === key)?.value;
    }, this.#root());
  }

  /** Makes the objects on the way, if need be. */
  set(keys: string[], value: unknown): void {
    const [known, outer, key] = [this.at(...keys), keys.slice(0, -1), keys.at(-1)!];
    if (known) this.#replace(known.start!, known.end!, JSON.stringify(value));
    else if (!this.at(...outer)) this.set(outer, { [key]: value });
    else this.#append(this.#container(outer, "ObjectExpression"), `${JSON.stringify(key)}: `, value);
  }

  /** The strings in a list. */
  list(key: string): string[] | undefined {
    const list = this.at(key) && (this.#container([key], "ArrayExpression") as t.ArrayExpression);
    return list?.elements.flatMap((each) => (each && stringValue(each)) ?? []);
  }

  push(key: string, value: string): void {
    this.#append(this.#container([key], "ArrayExpression"), "", value);
  }

  #root(): t.Node {
    try {
      return parseExpression(this.text.replace(/^\uFEFF/, " "));
    } catch (error) {
      throw this.#mistake((error as { loc?: Position }).loc ?? { line: 1, column: 0 }, "This is not JSON.");
    }
  }

  #container(keys: string[], type: "ObjectExpression" | "ArrayExpression"): t.ObjectExpression | t.ArrayExpression {
    const node = this.at(...keys)!;
    if (node.type === type) return node;
    throw this.#mistake(node.loc!.start, `This must be ${type === "ObjectExpression" ? "an object" : "a list"}.`);
  }

  #mistake(start: Position, problem: string): SourceError {
    return new SourceError(
      [{ span: { start }, problem, fix: "Correct it. No file was changed." }],
      this.text,
      displayName(this.path),
    );
  }

  /** On a line of its own where the last item has one, and after any comment on that. */
  #append(container: t.ObjectExpression | t.ArrayExpression, lead: string, value: unknown): void {
    const last = ("properties" in container ? container.properties : container.elements).at(-1);
    const inline =
      lead +
      JSON.stringify(value, null, 1)
        .replace(/(?<=\[)\n *|\n *(?=\])/g, "")
        .replace(/\n */g, " ");
    if (!last) return this.#replace(container.start! + 1, container.start! + 1, inline);
    const indent = /[\r\n]([ \t]*)$/.exec(this.text.slice(0, last.start!))?.[1];
    if (indent === undefined) return this.#replace(last.end!, last.end!, `, ${inline}`);
    const unit = /^[ \t]+(?=")/m.exec(this.text)?.[0] ?? "";
    const lines = Array.isArray(value) ? [inline] : (lead + JSON.stringify(value, null, unit)).split("\n");
    const comma = container.extra?.trailingComma === undefined ? "" : ",";
    const end = this.text.slice(0, container.end! - 1).trimEnd().length;
    this.#replace(end, end, lines.map((line) => this.lineEnd + indent + line).join("") + comma);
    if (!comma) this.#replace(last.end!, last.end!, ",");
  }

  #replace(start: number, end: number, text: string): void {
    this.text = this.text.slice(0, start) + text + this.text.slice(end);
  }
}
