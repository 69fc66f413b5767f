/** A library's declarations have no markers, so the copy of a companion beside them says what its classes are. */
import { type ClassFacts, factsOf } from "../model/class-facts";
import type { FileModel } from "../model/family";
import { hasParsers } from "../model/roles";

const PREFIX = "// boilermates facts: ";

/** The line to add. It is empty where the companion says it all. */
export function publishedFacts({ families }: FileModel): string {
  if (!families.some(({ declaration }) => hasParsers(declaration))) return "";
  const entries = families.flatMap((family) => family.classes.map((owner) => [owner.name, factsOf(owner, family)]));
  return `${PREFIX}${JSON.stringify(entries).replace(/[\u2028\u2029]/g, (end) => `\\u${end.charCodeAt(0).toString(16)}`)}\n`;
}

export function readPublishedFacts(companion: string): Map<string, ClassFacts> {
  const start = companion.lastIndexOf(`\n${PREFIX}`);
  try {
    if (start >= 0) return new Map(JSON.parse(companion.slice(start + 1 + PREFIX.length)) as [string, ClassFacts][]);
  } catch {
    // Then its rules count as unknown, which draws a warning where they matter.
  }
  const facts = new Map<string, ClassFacts>();
  for (const part of companion.split(/^(?=[ \t]*namespace )/m).slice(1)) {
    const self = /namespace ([^\s{]+)/.exec(part)![1]!;
    const parses = /^\s*function parse\(/m.test(part);
    const converts = /^\s*type Variant\b|^\s*const FIELDS\b/m.test(part);
    facts.set(self, {
      self,
      parses,
      converts,
      withheld: [],
      options: {},
      fields: [],
      rules: [],
      isClosed: false,
      isIncomplete: parses,
    });
  }
  return facts;
}
