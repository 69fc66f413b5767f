/** Rewrites the marked class in place. */
import type * as t from "@babel/types";
import type { Member, MemberNode, MemberPart } from "../../model/declaration";
import { decoratorsOn } from "../../model/decorators";
import type { Family } from "../../model/family";
import { decoratorsOf, walk } from "../../syntax/ast";
import { classDecorators } from "./construction";
import type { EmitContext } from "./context";
import { decorators } from "./nodes";

export function rewriteSelf(cx: EmitContext, family: Family, generated: t.ClassMethod[]): void {
  const { declaration, self } = family;
  const { node } = declaration;
  const dropped = new Set<MemberNode>();
  for (const member of declaration.members) {
    for (const part of member.parts) {
      if (!rewritePart(cx, family, member, part)) dropped.add(part.node);
    }
  }
  for (const item of node.body.body) {
    // A trailing comment is also the next member's leading one, and would outlive it.
    if (dropped.size > 0) item.trailingComments = null;
    if (item.type === "ClassMethod" && item.kind === "constructor") {
      eraseParameterMarkers(item, declaration.parameterMarkers);
    }
  }
  if (declaration.takesFields) eraseBase(node);
  node.decorators = decorators(cx, classDecorators(cx, self), false);
  node.body.body = arrange(
    node.body.body.filter((item) => !dropped.has(item)),
    generated,
  );
}

/** The user's members, then the generated ones, but with a generated constructor before the first method. */
export function arrange(written: MemberNode[], generated: t.ClassMethod[]): MemberNode[] {
  const firstMethod = written.findIndex((item) => "kind" in item);
  const split = firstMethod < 0 ? written.length : firstMethod;
  return [
    ...written.slice(0, split),
    ...generated.filter(({ kind }) => kind === "constructor"),
    ...written.slice(split),
    ...generated.filter(({ kind }) => kind !== "constructor"),
  ];
}

/** False if the declaration goes. */
function rewritePart(cx: EmitContext, family: Family, member: Member, part: MemberPart): boolean {
  const { self, declaration } = family;
  if (!self.members.has(member)) return false;
  const node = part.node as t.ClassProperty;
  node.decorators = decorators(cx, decoratorsOn(part.decorators, self, declaration), false);
  const slot = self.slots.get(member);
  if (!slot || slot.inPlace || member.pickedGetter) return true;
  if (member.keyKind === "#private") {
    node.value = null;
    return true;
  }
  if (!slot.placeholder) return false;
  Object.assign(node, { value: cx.expression`undefined`, definite: null, declare: null, optional: null });
  return true;
}

function eraseParameterMarkers(constructor: t.ClassMethod, markers: t.Decorator[]): void {
  for (const parameter of constructor.params) {
    if (parameter.type !== "TSParameterProperty") continue;
    for (const holder of [parameter, parameter.parameter]) {
      const kept = decoratorsOf(holder).filter((decorator) => !markers.includes(decorator));
      holder.decorators = kept.length > 0 ? kept : null;
    }
  }
}

/** With no base, a call of its constructor and the word `override` would be errors. */
function eraseBase(node: t.Class): void {
  node.superClass = null;
  for (const item of node.body.body) {
    if ("override" in item) item.override = false;
    if (item.type !== "ClassMethod" || item.kind !== "constructor") continue;
    for (const parameter of item.params) if ("override" in parameter) parameter.override = false;
    walk(item.body, (inner) => {
      const isBaseCall = inner.type === "CallExpression" && inner.callee.type === "Super";
      if (isBaseCall) Object.assign(inner, { type: "ThisExpression", callee: undefined, arguments: undefined });
      return inner.type !== "ClassBody";
    });
  }
}
