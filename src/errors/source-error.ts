import { describe } from "./describe";
import type { Finding } from "./findings";

/** Every mistake in one source file. */
export class SourceError extends Error {
  constructor(
    readonly mistakes: Finding[],
    source: string,
    filename: string,
    /** Those that do not follow from a mistake. */
    readonly warnings: Finding[] = [],
  ) {
    const count = mistakes.length === 1 ? "1 mistake" : `${mistakes.length} mistakes`;
    super(
      [`boilermates found ${count}.`, ...mistakes.map((mistake) => describe(mistake, source, filename))].join("\n\n"),
    );
    // babel-plugin-macros passes an error of this name on without rewording it.
    this.name = "MacroError";
    // Node would print the list again below the message.
    Object.defineProperties(this, { mistakes: { enumerable: false }, warnings: { enumerable: false } });
    // The frames of this package would only bury the user's lines.
    this.stack = this.message;
  }
}

export function orMistakes<Result>(action: () => Result): Result | SourceError {
  try {
    return action();
  } catch (error) {
    if (error instanceof SourceError) return error;
    throw error;
  }
}

export function unlessMistaken<Result>(action: () => Result): Result | undefined {
  const outcome = orMistakes(action);
  return outcome instanceof SourceError ? undefined : outcome;
}
