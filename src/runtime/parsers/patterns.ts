/**
 * From a regular expression to a JSON Schema pattern. That has no flags of its own, so what each means is written into
 * it. It is read with the `u` flag, so what only other modes forgive is spelt strictly.
 */
import { CLASS_MEMBER, LINE_END, PATTERN_TOKEN } from "../constants";

type Mode = "u" | "";

export function patternText(given: RegExp | string): string {
  const { source, flags, ignoreCase, dotAll, multiline, sticky } = new RegExp(given);
  const mode = /[uv]/.test(flags) ? "u" : "";
  const letters = ignoreCase ? casedLetters() : "";
  const text = source.replace(PATTERN_TOKEN, (token) => {
    if (token === ".") return dotAll ? "[\\s\\S]" : token;
    if (token === "^") return multiline ? "(?<=^|" + LINE_END + ")" : token;
    if (token === "$") return multiline ? "(?=$|" + LINE_END + ")" : token;
    if (/^(?:[()|*+?]|\{.|\\[bB1-9]|\\k<)/.test(token)) return token;
    if (token[0] !== "[") {
      const atom = /^[{}\]]$/.test(token) ? "\\" + token : strictAtom(token, mode);
      const others = otherCases(atom, letters, mode);
      return others ? "[" + atom + others + "]" : atom;
    }
    const start = token[1] === "^" ? "[^" : "[";
    const members = strictMembers(token.slice(start.length, -1), mode);
    return start + members + otherCases(members, letters, mode) + "]";
  });
  return sticky ? "^(?:" + text + ")" : text;
}

function strictAtom(atom: string, mode: Mode): string {
  return !mode && /^\\[^$()*+./?[\\\]^{|}bdDsSwWfnrtv0]$/u.test(atom) ? atom.slice(1) : atom;
}

/** Beside a class such as `\w`, a hyphen is no range. */
function strictMembers(members: string, mode: Mode): string {
  const strict = (atom: string): string => (/^\\?-$/.test(atom) ? "\\-" : strictAtom(atom, mode));
  return members.replace(CLASS_MEMBER, (_all, from: string, to: string | undefined) =>
    to === undefined
      ? strict(from)
      : strict(from) + ([from, to].some((end) => /^\\[dsw]$/i.test(end)) ? "\\-" : "-") + strict(to),
  );
}

let casedLettersCache: string | undefined;

function casedLetters(): string {
  return (casedLettersCache ??= Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code))
    .filter((letter) => letter.toLowerCase() !== letter.toUpperCase())
    .join(""));
}

/** The letters that a class's members match only with the `i` flag, as ranges. */
function otherCases(members: string, letters: string, mode: Mode): string {
  const set = "[" + members.replace(/^\^/, "\\^") + "]";
  const others: string[] = letters.replace(new RegExp(set, "g" + mode), "").match(new RegExp(set, "gi" + mode)) ?? [];
  const follows = (at: number): boolean => others[at]?.charCodeAt(0) === (others[at - 1]?.charCodeAt(0) as number) + 1;
  return others.map((letter, at) => (!follows(at) ? letter : follows(at + 1) ? "" : "-" + letter)).join("");
}
