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

/** A mistake, which stops a build, or a warning, which does not. */
export interface Finding {
  span: Span;
  problem: string;
  fix: string;
  /** The other party to a clash. */
  related?: Span;
  /** The fix as a change to the source, where there is just one. */
  edit?: Edit;
  /** On a warning: a value is checked or kept less than the source says, so every build prints it. */
  isLoss?: boolean;
}

/** Replaces the text between two offsets. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

/** Advice, and the edit that follows it if one does. */
export type Fix = string | { advice: string; edit?: Edit };

export function spanOf(node: Node): Span {
  return node.loc ?? { start: { line: 1, column: 0 } };
}

/** Gathers all that is wrong with a file, so that it is reported together. */
export class Findings {
  readonly #mistakes = new Map<string, Finding>();
  readonly #mistakesAcrossFiles = new Map<string, Finding>();
  readonly #warnings = new Map<string, Finding>();

  mistake(node: Node, problem: string, fix: Fix, related?: Node): void {
    add(this.#mistakes, node, problem, fix, related);
  }

  warning(node: Node, problem: string, fix: Fix, related?: Node): void {
    add(this.#warnings, node, problem, fix, related);
  }

  /** A warning that every build prints. */
  loss(node: Node, problem: string, fix: Fix): void {
    add(this.#warnings, node, problem, fix).isLoss = true;
  }

  /** A mistake that only a file which the output does not depend on shows, and so that not every build can see. */
  mistakeAcrossFiles(node: Node, problem: string, fix: Fix): void {
    add(this.#mistakesAcrossFiles, node, problem, fix);
  }

  mistakesAcrossFiles(): Finding[] {
    return inSourceOrder(this.#mistakesAcrossFiles);
  }

  get mistakeCount(): number {
    return this.#mistakes.size;
  }

  mistakes(): Finding[] {
    return inSourceOrder(this.#mistakes);
  }

  warnings(): Finding[] {
    return inSourceOrder(this.#warnings);
  }
}

function add(found: Map<string, Finding>, node: Node, problem: string, fix: Fix, related?: Node): Finding {
  const span = spanOf(node);
  const identity = `${span.start.line}:${span.start.column}:${problem}`;
  const { advice, edit } = typeof fix === "string" ? { advice: fix, edit: undefined } : fix;
  if (!found.has(identity)) {
    found.set(identity, { span, problem, fix: advice, related: related && spanOf(related), edit });
  }
  return found.get(identity)!;
}

function inSourceOrder(found: Map<string, Finding>): Finding[] {
  return [...found.values()].sort(
    (a, b) => a.span.start.line - b.span.start.line || a.span.start.column - b.span.start.column,
  );
}
