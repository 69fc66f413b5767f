/** A column of the output, and the line and column of the source that it came from, if it came from there. */
export type Segment = [column: number] | [column: number, source: 0, line: number, sourceColumn: number];

const LINE_END = /\r\n|[\r\n\u2028\u2029]/;
const TOKEN = /[\w$]+|\S/g;

/** Text that is put together from pieces of a source and from new code, with its source map. */
export class MappedText {
  code = "";
  readonly mappings: Segment[][] = [[]];
  readonly #source: string;
  #column = 0;
  readonly #read = { offset: 0, line: 0, column: 0 };

  constructor(source: string) {
    this.#source = source;
  }

  get isEmpty(): boolean {
    return this.code === "";
  }

  /** Appends a piece of the source. Pieces must come in the source's order. */
  copy(start: number, end: number): void {
    this.#readTo(start);
    const { line, column } = this.#read;
    const text = this.#source.slice(start, end);
    const lines = text.split(LINE_END);
    const mappings = lines.map((each, row) =>
      Array.from(each.matchAll(TOKEN), ({ index }): Segment => [index, 0, line + row, index + (row ? 0 : column)]),
    );
    this.#append(text, lines, mappings);
  }

  /** Appends new code, with mappings that count from its own start. */
  add(code: string, mappings: Segment[][] = []): void {
    this.#append(code, code.split("\n"), mappings);
  }

  #append(text: string, lines: string[], mappings: Segment[][]): void {
    for (const segment of mappings[0] ?? []) {
      segment[0] += this.#column;
      this.mappings.at(-1)!.push(segment);
    }
    for (let row = 1; row < lines.length; row++) this.mappings.push(mappings[row] ?? []);
    this.#column = (lines.length > 1 ? 0 : this.#column) + lines.at(-1)!.length;
    this.code += text;
  }

  #readTo(offset: number): void {
    const read = this.#read;
    const lines = this.#source.slice(read.offset, offset).split(LINE_END);
    read.offset = offset;
    read.line += lines.length - 1;
    read.column = (lines.length > 1 ? 0 : read.column) + lines.at(-1)!.length;
  }
}
