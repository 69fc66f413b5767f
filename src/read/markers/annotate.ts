/** `annotate(Class, classMarkers, memberMarkers)`: the same markers without decorator syntax. */
import type * as t from "@babel/types";
import type { Named } from "../../model/declaration";
import { unwrap } from "../../syntax/ast";
import type { ReadContext } from "../context";
import { readEntries } from "../literals";
import { type Marker, whereItBelongs } from "../marker";
import { dismissMarkersWithin, markerIn, oneOrMany, onlyMarkers, readArguments, takeMarker } from "../marker-use";

export const annotate: Marker = {
  place: "statement",
  example: 'annotate(Order, [boilermates("OrderRequest")], { id: onlyInSelf });',
  arguments: [2, 3],
  needs: "nothing",
  names: "none",
  repeats: "freely",
};

export interface AnnotateCall {
  statement: t.Statement;
  classMarkers: t.Expression[];
  memberMarkers: { key: Named; markers: t.Expression[] }[];
}

export function readAnnotations(program: t.Program, context: ReadContext): Map<t.Class, AnnotateCall> {
  const annotations = new Map<t.Class, AnnotateCall>();
  for (const statement of program.body) {
    if (statement.type !== "ExpressionStatement" || markerIn(statement.expression, context) !== "annotate") continue;
    const use = takeMarker(statement.expression, context);
    const [target, classMarkers, memberMarkers] = use && readArguments(use, context) ? use.args : [];
    const node = target && annotatedClass(target, statement, annotations, context);
    if (!node || !classMarkers) {
      dismissMarkersWithin(statement, context);
      continue;
    }
    const entries = memberMarkers ? readEntries(memberMarkers, "The member markers", context, "as written") : [];
    annotations.set(node, {
      statement,
      classMarkers: onlyMarkers(oneOrMany(classMarkers), context),
      memberMarkers: entries.map(({ key, value }) => ({ key, markers: onlyMarkers(oneOrMany(value), context) })),
    });
  }
  return annotations;
}

function annotatedClass(
  target: t.Node,
  statement: t.Statement,
  annotations: Map<t.Class, AnnotateCall>,
  context: ReadContext,
): t.Class | undefined {
  const id = unwrap(target);
  const declarations = id.type === "Identifier" ? context.bindings.get(id.name)?.declarations : undefined;
  const node = declarations?.find((each) => each.type === "ClassDeclaration");
  const first = node && annotations.get(node);
  if (!node) {
    const problem = "annotate takes the name of a class that is declared at the top level of this file.";
    context.findings.mistake(target, problem, "Move the call to the file that declares the class, just after it.");
  } else if (node.start! > statement.start!) {
    context.findings.mistake(target, "annotate comes before its class.", whereItBelongs(annotate));
  } else if (first) {
    context.findings.mistake(target, "This class is annotated twice.", "Merge the two calls.", first.statement);
  } else {
    return node;
  }
  return undefined;
}
