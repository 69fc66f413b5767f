/** What an update sets. It is never empty, which Drizzle refuses, even for a patch of nothing. */
export const touched = <Changes>(changes: Changes) => ({ ...changes, updatedAt: new Date() });
