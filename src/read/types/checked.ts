/** Where syntax gives up, the project's TypeScript is asked about the smallest type around that place. */
import type * as t from "@babel/types";
import { isTypeScript } from "../../model/file-kinds";
import {
  type Alias,
  childrenOf,
  isUndecided,
  type Property,
  type Reason,
  refused,
  sentAsOf,
  shapeOf,
  type Type,
  typesWithin,
} from "../../model/types";
import { typeArgumentsOf, walk } from "../../syntax/ast";
import { describedType } from "./described";
import { questionAbout } from "./question";
import { isInstalled, type Scope } from "./scope";
import { readType } from "./syntax";

/** What is derived from the first reading meanwhile is undecided too, and so gets its own answer. */
class Checked implements Alias {
  readonly kind = "alias";
  readonly name = "";
  #target: Type | undefined;

  constructor(
    readonly node: t.Node,
    readonly bySyntax: Type,
    readonly scope: Scope,
  ) {}

  get target(): Type {
    if (this.#target) return this.#target;
    this.#target = this.bySyntax;
    const undecided = undecidedWithin(this.bySyntax);
    if (!undecided) return this.#target;
    const answer = answerFor(this.node, this.scope);
    const text = ("why" in undecided && undecided.why?.text) || "its type cannot be read";
    return (this.#target = "kind" in answer ? answer : refused(this.node, { ...answer, text: answer.text || text }));
  }
}

/** `read` gives what syntax makes of the node. */
export function orChecked(node: t.Node, scope: Scope, read: () => Type): Type {
  const { reading } = scope;
  if (reading.sight !== "checked" || !canAskAbout(node, scope)) return read();
  if (!reading.checked.has(node)) reading.checked.set(node, new Checked(node, read(), scope));
  return reading.checked.get(node)!;
}

/** The checker knows nothing of the type arguments that this reading has filled in. */
export function canAskAbout(node: t.Node, { place, parameters }: Scope): boolean {
  const { path } = place.module;
  let isOpen = false;
  if (parameters.size > 0) {
    walk(node, (each) => void (isOpen ||= each.type === "Identifier" && parameters.has(each.name)));
  }
  return !isOpen && !place.outer && node.type.startsWith("TS") && isTypeScript(path) && !isInstalled(path);
}

/** A reason with no text leaves that to the caller. */
export function answerFor(node: t.Node, scope: Scope): Type | Reason {
  const { links, own } = scope.reading;
  if ("refusal" in links) return { text: "", cause: "not followed", fix: links.refusal };
  const answer = links.ask(own.path, questionAbout(node, scope.place.module));
  return "failure" in answer ? answer.failure : describedType(answer.types, node, scope, () => givenKeys(node, scope));
}

const decided = new WeakSet<Type>();

/** A class answers for its own fields. */
const isClass = ({ kind, node }: Type): boolean => kind === "reference" || node.type === "ClassDeclaration";

function undecidedWithin(root: Type): Type | undefined {
  const found = new Set([root]);
  for (const type of found) {
    if (decided.has(type) || (sentAsOf(type) && type.kind === "reference")) continue;
    if (isUndecided(type)) return type;
    if (type.kind !== "unseen" && !isClass(type)) for (const child of childrenOf(type)) found.add(child);
  }
  for (const type of found) decided.add(type);
  return undefined;
}

/** The keys of what a generic type is given. Most that it makes of them keep their names, and nothing else shows their origin. */
function givenKeys(node: t.Node, scope: Scope): Property[] {
  const operands = node.type === "TSConditionalType" ? [node.checkType] : (typeArgumentsOf(node)?.params ?? []);
  const given = operands
    .filter((each) => each.type !== "TSTypeQuery" || each.exprName.type === "TSQualifiedName")
    .flatMap((each) => [...typesWithin(readType(each, scope), (type) => !isClass(type))]);
  return given.flatMap((type) => {
    const shape = type.kind === "reference" && type.known ? shapeOf(type) : type;
    return shape.kind === "object" ? shape.properties : [];
  });
}
