/** Breaks a long declaration over lines, at its outermost brackets first. Only white space changes. */
const WIDTH = 120;

/** A text that is in none of these, such as a comment of the user's, is left as it is. */
const TOKEN = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|`(?:[^`\\$]|\$\{[^`}]*\})*`|=>|\w+|[^"'`/\n]/gy;

interface Group {
  open: string;
  pieces: Piece[];
  close: string;
  text: string;
}

type Piece = string | Group;

const textOf = (pieces: Piece[]): string =>
  pieces.map((each) => (typeof each === "string" ? each : each.text)).join("");

export function wrapped(line: string): string {
  if (line.length <= WIDTH) return line;
  const text = line.trimStart();
  const indent = line.slice(0, -text.length);
  if (/^\/\*\* .* \*\/$/.test(text)) {
    const lines = filled(text.slice(4, -3).split(/(?= )/), `${indent} * `);
    return [`${indent}/**`, ...lines, `${indent} */`].join("\n");
  }
  const tokens = text.match(TOKEN) ?? [];
  return tokens.join("") === text ? linesOf(grouped(tokens), indent).join("\n") : line;
}

function grouped(tokens: string[]): Piece[] {
  const levels: Piece[][] = [[]];
  for (const token of tokens) {
    if ("([{<".includes(token)) levels.push([]);
    levels.at(-1)!.push(token);
    if (!")]}>".includes(token) || levels.length === 1) continue;
    const all = levels.pop()!;
    levels.at(-1)!.push({ open: all[0] as string, pieces: all.slice(1, -1), close: token, text: textOf(all) });
  }
  return levels.flat();
}

function linesOf(pieces: Piece[], indent: string): string[] {
  const whole = indent + textOf(pieces).trim();
  if (whole.length <= WIDTH) return [whole];
  const inner = `${indent}  `;
  const groups = pieces.filter((each) => typeof each !== "string");
  const longest = groups.sort((a, b) => b.text.length - a.text.length)[0];
  const branches = split(pieces, (at) => pieces[at] === ":" && pieces[at - 1] === " ");
  if (branches.length > 1) return branches.flatMap((each, at) => linesOf(each, at === 0 ? indent : inner));
  const operands = split(pieces, (at) => pieces[at] === "|" || pieces[at] === "&");
  if (operands.length > 1 && whole.length - (longest?.text.length ?? 0) > WIDTH / 2) {
    const [first, ...rest] = operands;
    const texts = operands.map(textOf);
    // A list of literals is filled, like text.
    if (!longest) return filled(texts, indent, /^\s*"/.test(whole) ? indent : inner);
    return [...linesOf(first!, indent), ...rest.flatMap((each) => linesOf(each, inner))];
  }
  if (!longest?.pieces.length) return [whole];
  const [at, inside] = [pieces.indexOf(longest), longest.pieces];
  const items = split(inside, (each) => inside[each - 1] === "," || inside[each - 1] === ";");
  return [
    ...linesOf([...pieces.slice(0, at), longest.open], indent),
    ...items.flatMap((item) => linesOf(item, inner)),
    ...linesOf([longest.close, ...pieces.slice(at + 1)], indent),
  ];
}

function split(pieces: Piece[], startsPart: (at: number) => boolean): Piece[][] {
  const starts = [...pieces.keys()].filter((at) => at === 0 || startsPart(at));
  return starts.map((start, at) => pieces.slice(start, starts[at + 1])).filter((part) => textOf(part).trim() !== "");
}

function filled(words: string[], firstIndent: string, indent = firstIndent): string[] {
  const lines = [firstIndent + words[0]!.trimStart()];
  for (const word of words.slice(1)) {
    if ((lines.at(-1)! + word).trimEnd().length <= WIDTH) lines[lines.length - 1] += word;
    else lines.push(indent + word.trimStart());
  }
  return lines.map((line) => line.trimEnd());
}
