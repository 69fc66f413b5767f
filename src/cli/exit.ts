export const EXIT = { success: 0, problem: 1, usage: 2 } as const;

/** A wrong command line. */
export class UsageError extends Error {}
