/**
 * The helpers that turn a regular expression into a JSON Schema pattern. That has no flags of its own, so what each
 * means is written into it. It is read with the `u` flag, so what only other modes forgive is spelt strictly.
 */

const { raw } = String;

const ESCAPE = raw`\\(?:[pPu]\{[^}]*\}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|c[a-zA-Z]|k<[^>]*>|[^])`;
const CLASS_ATOM = raw`${ESCAPE}|[^]`;
const LINE_END = JSON.stringify(raw`[\n\r\u2028\u2029]`);

export const PATTERNS: Record<string, string> = {
  patternText: raw`function patternText(given) {
    const { source, flags, ignoreCase, dotAll, multiline, sticky } = new RegExp(given);
    const mode = /[uv]/.test(flags) ? "u" : "";
    const letters = ignoreCase ? casedLetters() : "";
    const text = source.replace(/${ESCAPE}|\(\?<[^=!>]+>|\{\d+(?:,\d*)?\}|\[(?:\\[^]|[^\]\\])*\]|[^]/gu, (token) => {
      if (token === ".") return dotAll ? "[\\s\\S]" : token;
      if (token === "^") return multiline ? "(?<=^|" + ${LINE_END} + ")" : token;
      if (token === "$") return multiline ? "(?=$|" + ${LINE_END} + ")" : token;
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
  }`,

  strictAtom: raw`function strictAtom(atom, mode) {
    return !mode && /^\\[^$()*+./?[\\\]^{|}bdDsSwWfnrtv0]$/u.test(atom) ? atom.slice(1) : atom;
  }`,

  // Beside a class such as \w, a hyphen is no range.
  strictMembers: raw`function strictMembers(members, mode) {
    const strict = (atom) => (/^\\?-$/.test(atom) ? "\\-" : strictAtom(atom, mode));
    return members.replace(/(${CLASS_ATOM})(?:-(${CLASS_ATOM}))?/gu, (_all, from, to) =>
      to === undefined ? strict(from) : strict(from) + ([from, to].some((end) => /^\\[dsw]$/i.test(end)) ? "\\-" : "-") + strict(to),
    );
  }`,

  casedLettersCache: "let casedLettersCache;",

  casedLetters: `function casedLetters() {
    return (casedLettersCache ??= Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code))
      .filter((letter) => letter.toLowerCase() !== letter.toUpperCase())
      .join(""));
  }`,

  // The letters that a class's members match only with the i flag, as ranges.
  otherCases: raw`function otherCases(members, letters, mode) {
    const set = "[" + members.replace(/^\^/, "\\^") + "]";
    const others = letters.replace(new RegExp(set, "g" + mode), "").match(new RegExp(set, "gi" + mode)) ?? [];
    const follows = (at) => others[at]?.charCodeAt(0) === others[at - 1]?.charCodeAt(0) + 1;
    return others.map((letter, at) => (!follows(at) ? letter : follows(at + 1) ? "" : "-" + letter)).join("");
  }`,
};
