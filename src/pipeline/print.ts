/** Prints an expanded program. What the expansion left alone is copied from the source, to the letter. */
import generate from "@babel/generator";
import * as t from "@babel/types";
import { MappedText, type Segment } from "./mapped-text";

/** A top-level statement as it was parsed. The emitter may move a node's offsets. */
export interface Original {
  statement: t.Statement;
  start: number;
  end: number;
}

export function originalsOf({ body }: t.Program): Original[] {
  return body.map((statement) => ({ statement, start: statement.start!, end: statement.end! }));
}

/** With a new neighbour before it, a statement that starts so could continue that one, or become a directive. */
const NEEDS_SEMICOLON = /^[([`+\-/<"']/;

/** `changed` holds the nodes that were rewritten in place. Statements that came or went are seen without it. */
export function print(file: t.File, source: string, originals: Original[], changed: t.Node[]): MappedText {
  const output = new MappedText(source);
  const between = commentsBetween(file, originals);
  const { kept, addedBefore } = arrange(file.program.body, originals);
  const write = (node: t.Node): void => output.add(...generated(node, between));
  let copied = 0;
  const copyTo = (offset: number): void => {
    output.copy(copied, offset);
    copied = offset;
  };
  const add = (statements: t.Statement[] | undefined): void => {
    if (!statements?.length) return;
    // A comment at the end of a line stays on it.
    copyTo(copied + (/^[ \t]*\/\/.*/.exec(source.slice(copied))?.[0].length ?? 0));
    for (const statement of statements) {
      output.add(output.isEmpty ? "" : "\n");
      const [code, mappings] = generated(statement, between);
      output.add(NEEDS_SEMICOLON.test(code) && !/^\/[/*]/.test(code) ? ";" : "");
      output.add(code, mappings);
    }
  };

  for (const [index, original] of originals.entries()) {
    const { statement, start, end } = original;
    // Generated code must not come between a comment and its subject, nor before the file's heading.
    if (index === 0) copyTo(start);
    const added = addedBefore.get(original);
    add(added);
    if (added && !/^[ \t]*[\r\n]/.test(source.slice(copied, start))) output.add("\n");
    copyTo(start);
    if (!kept.has(original)) {
      copied = end;
      continue;
    }
    const hasNewNeighbour = added !== undefined || (index > 0 && !kept.has(originals[index - 1]!));
    if (hasNewNeighbour && NEEDS_SEMICOLON.test(source[start]!)) output.add(";");
    const inside = changed.filter((node) => node.start! >= start && node.start! < end);
    if (inside.every((node) => t.isCallExpression(node))) {
      for (const call of inside.sort((a, b) => a.start! - b.start!)) {
        copyTo(call.start!);
        // A comment that follows `/` must not join it.
        if (source[copied - 1] === "/") output.add(" ");
        write({ ...call, extra: undefined, trailingComments: null });
        copied = call.end!;
      }
      copyTo(end);
    } else {
      write(statement);
      copied = end;
    }
  }
  add(addedBefore.get(undefined));
  copyTo(source.length);
  return output;
}

/** Which statements are still in their place, and which now stand before each of them or at the end. */
function arrange(
  body: t.Statement[],
  originals: Original[],
): { kept: Set<Original>; addedBefore: Map<Original | undefined, t.Statement[]> } {
  const originalOf = new Map(originals.map((original) => [original.statement, original]));
  const kept = new Set<Original>();
  const addedBefore = new Map<Original | undefined, t.Statement[]>();
  let added: t.Statement[] = [];
  let reached = 0;
  for (const statement of body) {
    const original = originalOf.get(statement);
    if (!original || original.start < reached) {
      added.push(statement);
      continue;
    }
    kept.add(original);
    if (added.length > 0) addedBefore.set(original, added);
    added = [];
    reached = original.end;
  }
  return { kept, addedBefore: addedBefore.set(undefined, added) };
}

/** These are copied with the text around the statements, so they must not be printed too. */
function commentsBetween({ comments }: t.File, originals: Original[]): Set<t.Comment> {
  let next = 0;
  return new Set(
    comments?.filter(({ start }) => {
      while (next < originals.length && originals[next]!.end <= start!) next++;
      return next === originals.length || start! < originals[next]!.start;
    }),
  );
}

const [SOURCE, NOWHERE] = ["source", "nowhere"];
const ORIGIN = { line: 1, column: 0, index: 0 };

/** Babel maps a node with no place to the last place that it saw, and coverage would charge that line for it. */
const GENERATED: t.SourceLocation = { start: ORIGIN, end: ORIGIN, filename: NOWHERE, identifierName: undefined };

function generated(root: t.Node, copiedComments: Set<t.Comment>): [code: string, mappings: Segment[][]] {
  const isUncopied = (comment: t.Comment): boolean => !copiedComments.has(comment);
  const prepare = (node: t.Node): t.Node => {
    // On nodes of so many shapes, a spread is slower.
    const copy = Object.assign({}, node);
    copy.loc ??= GENERATED;
    copy.leadingComments &&= copy.leadingComments.filter(isUncopied);
    copy.trailingComments &&= copy.trailingComments.filter(isUncopied);
    const children = copy as unknown as Record<string, t.Node | (t.Node | null)[] | null | undefined>;
    for (const key of t.VISITOR_KEYS[node.type] ?? []) {
      const child = children[key];
      if (child) children[key] = Array.isArray(child) ? child.map((item) => item && prepare(item)) : prepare(child);
    }
    // Babel leaves out the brackets that it takes to be needless, and is wrong about some, as in `(n as number)++`.
    if (!node.extra?.parenthesized || !t.isExpression(copy)) return copy;
    return { type: "ParenthesizedExpression", expression: { ...copy, extra: undefined }, loc: copy.loc };
  };
  const settings = { sourceMaps: true, sourceFileName: SOURCE, jsescOption: { minimal: true } };
  const { code, decodedMap } = generate(prepare(root), settings) as unknown as {
    code: string;
    decodedMap: { sources: string[]; mappings: number[][][] };
  };
  const segmentOf = ([column, source, line, sourceColumn]: number[]): Segment =>
    decodedMap.sources[source!] === SOURCE ? [column!, 0, line!, sourceColumn!] : [column!];
  return [code, decodedMap.mappings.map((line) => line.map(segmentOf))];
}
