/** What the declarations behind a type's members show: their order, their comments, and whose they are. */
import { resolve } from "node:path";
import type TS from "typescript";
import { docText } from "../../syntax/doc";
import type { Program } from "./compiler";

export const compare = <Key extends string | number>(one: Key, other: Key): number =>
  one < other ? -1 : Number(one > other);

export const pathOf = (node: TS.Node): string => node.getSourceFile().fileName;

export const nameOf = (node: TS.Node): string | undefined => (node as { name?: { text?: string } }).name?.text;

export function inSourceOrder(one: TS.Node, other: TS.Node): number {
  return compare(pathOf(one), pathOf(other)) || one.pos - other.pos;
}

export function docOf(node: TS.Node): string | undefined {
  const before = node.getSourceFile().text.slice(node.pos, (node as TS.NamedDeclaration).name?.end ?? node.pos);
  const inside = [...before.matchAll(/\/\/.*|\/\*(?:\*([^]*?)|[^]*?)\*\//g)].findLast((each) => each[1])?.[1];
  return inside && docText(inside);
}

export const isOfLibrary = (node: TS.Node): boolean => /\/lib\.[\w.]+\.d\.ts$/.test(pathOf(node));

/** Drizzle and Kysely map a table to its row, and so does our `Columns`. */
export const makesRows = (node: TS.Node): boolean =>
  /\/node_modules\/(drizzle-orm|kysely)\/|\/dist\/markers\/columns\.d\.ts$/.test(pathOf(node));

/** Prisma declares a model's columns as the `scalars` of its payload. */
export function isPrismaColumn({ parent }: TS.Node): boolean {
  const holder = parent.parent.parent as TS.Node | undefined;
  return !!holder && nameOf(holder) === "scalars" && /^\$.+Payload$/.test(nameOf(holder.parent.parent) ?? "");
}

/** The innermost type that a range of a file is. */
export function typeNodeAt({ ts }: Program, file: TS.SourceFile, start: number, end: number): TS.Node | undefined {
  const { FirstTypeNode, LastTypeNode, ExpressionWithTypeArguments } = ts.SyntaxKind;
  let found: TS.Node | undefined;
  const visit = (node: TS.Node): void => {
    if (node.pos > start || node.end < end) return;
    const isType =
      (node.kind >= FirstTypeNode && node.kind <= LastTypeNode) || node.kind === ExpressionWithTypeArguments;
    if (isType && node.end === end) found = node;
    node.forEachChild(visit);
  };
  visit(file);
  return found;
}

/** What a row is written as being made from: `users` in `typeof users.$inferSelect`, or in `Selectable<users>`. */
export function tableOf(node: TS.Node): TS.Node | undefined {
  const { typeArguments, objectType, exprName } = node as Partial<Record<"objectType" | "exprName", TS.Node>> &
    Partial<Pick<TS.TypeReferenceNode, "typeArguments">>;
  return typeArguments?.[0] ?? objectType ?? (exprName as Partial<TS.QualifiedName> | undefined)?.left;
}

/** The name after `typeof`, where that is a property's whole type. */
export function queriedBy(property: TS.Node): { path: string; name: string[] } | undefined {
  const name = ((property as TS.PropertySignature).type as Partial<TS.TypeQueryNode> | undefined)?.exprName;
  const partsOf = (each: TS.Node): string[] => {
    const { left, right, text } = each as Partial<TS.QualifiedName> & { text: string };
    return left ? [...partsOf(left), right!.text] : [text];
  };
  return name && { path: resolve(pathOf(property)), name: partsOf(name) };
}
