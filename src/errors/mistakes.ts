import type { Node } from "@babel/types";

/** Lines count from 1 and columns from 0, as in Babel. */
export interface Position {
  line: number;
  column: number;
}

export interface Span {
  start: Position;
  end?: Position;
}

export interface Mistake {
  span: Span;
  problem: string;
  fix: string;
  /** The other party to a clash. */
  related?: Span;
}

export function spanOf(node: Node): Span {
  return node.loc ?? { start: { line: 1, column: 0 } };
}

/** Gathers every mistake in a file, so that they are reported together. */
export class Mistakes {
  readonly #byIdentity = new Map<string, Mistake>();

  report(node: Node, problem: string, fix: string, related?: Node): void {
    const span = spanOf(node);
    const identity = `${span.start.line}:${span.start.column}:${problem}`;
    if (!this.#byIdentity.has(identity)) {
      this.#byIdentity.set(identity, { span, problem, fix, related: related && spanOf(related) });
    }
  }

  inSourceOrder(): Mistake[] {
    return [...this.#byIdentity.values()].sort(
      (a, b) => a.span.start.line - b.span.start.line || a.span.start.column - b.span.start.column,
    );
  }
}
