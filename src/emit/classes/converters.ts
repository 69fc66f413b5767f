/** `of`, `from`, `into…` and the setters. */
import type * as t from "@babel/types";
import { requiredSteps } from "../../model/conversions";
import type { Conversion, Family, FamilyClass, Field, Step } from "../../model/family";
import { conversionTargets, isBuilt } from "../../model/generated-members";
import { intoDefaultsName, intoName } from "../../model/names";
import { construct, parameterFor } from "./construction";
import type { EmitContext } from "./context";
import { dispatch } from "./dispatch";
import { convertedValue } from "./mappings";
import { buildNested } from "./nesting";
import { access, assign, call, constant, isDefined, isUndefined, method } from "./nodes";
import { emitPatchMembers } from "./patches";
import { read, readRest, writeValue } from "./properties";
import { runtime } from "./runtime";

export function emitConverters(cx: EmitContext, family: Family, owner: FamilyClass): t.ClassMethod[] {
  const methods = isBuilt(owner, family) ? [emitOf(cx, family, owner), emitFrom(cx, family, owner)] : [];
  for (const target of conversionTargets(owner, family)) {
    const conversion = owner.conversions.get(target)!;
    methods.push(emitInto(cx, family, conversion), emitIntoDefaults(cx, conversion));
  }
  const viaFrom = call(cx, cx.variable("target"), "from", [cx.t.thisExpression(), cx.variable("rest")]);
  methods.push(method(cx, "method", "into", [cx.variable("target"), cx.variable("rest")], viaFrom));
  if (owner.partial) methods.push(...emitPatchMembers(cx, family, owner));
  for (const field of owner.fields.values()) {
    if (field.setter) methods.push(emitSetter(cx, owner, field, field.setter));
  }
  return methods;
}

function emitSetter(cx: EmitContext, owner: FamilyClass, field: Field, name: string): t.ClassMethod {
  const { t } = cx;
  const body = writeValue(cx, field, owner);
  // A base class in another file may have a setter of its own, which must not be bypassed.
  if (owner.isSelf && field.member.origin === "inherited") {
    const inherited = t.expressionStatement(call(cx, t.super(), name, [cx.variable("value")]));
    body[0] = t.ifStatement(access(cx, t.super(), name), inherited, body[0]);
  }
  return method(cx, "method", name, [cx.variable("value")], body);
}

function emitOf(cx: EmitContext, family: Family, owner: FamilyClass): t.ClassMethod {
  const fields = [...owner.fields.values()];
  const values = fields.map((field) => buildNested(cx, field, read(cx, cx.variable("init"), field.key)));
  const init = fields.some(({ required }) => required)
    ? cx.variable("init")
    : cx.t.assignmentPattern(cx.variable("init"), cx.t.objectExpression([]));
  return method(cx, "static", "of", [init], construct(cx, family, owner, values));
}

function emitInto(cx: EmitContext, family: Family, { target, steps, missing }: Conversion): t.ClassMethod {
  const { t } = cx;
  const isMissing = new Set(missing);
  const values = steps.map((step) => {
    if (!step.source && !step.computed) return parameterFor(cx, step.target);
    const value = convertedValue(cx, step, t.thisExpression());
    if (!isMissing.has(step)) return value;
    const hasValue = isDefined(cx, read(cx, t.thisExpression(), step.source!.key));
    return t.conditionalExpression(hasValue, value, parameterFor(cx, step.target));
  });
  const parameters = missing.map((step) => parameterFor(cx, step.target));
  return method(cx, "method", intoName(target.name), parameters, construct(cx, family, target, values));
}

function emitIntoDefaults(cx: EmitContext, conversion: Conversion): t.ClassMethod {
  const { target, missing } = conversion;
  const args = missing
    .slice(0, missing.findLastIndex((step) => step.target.required) + 1)
    .map((step) => (step.target.required ? parameterFor(cx, step.target) : cx.global("undefined")));
  const parameters = requiredSteps(conversion).map((step) => parameterFor(cx, step.target));
  return method(
    cx,
    "method",
    intoDefaultsName(target.name),
    parameters,
    call(cx, cx.t.thisExpression(), intoName(target.name), args),
  );
}

function emitFrom(cx: EmitContext, family: Family, owner: FamilyClass): t.ClassMethod {
  const body = dispatch(cx, family, owner, "from", (source) => {
    const conversion = source.conversions.get(owner)!;
    if (source === owner) {
      return [cx.t.returnStatement(cx.t.callExpression(copier(cx, family, conversion), [cx.variable("source")]))];
    }
    const args = conversion.missing.map((step) => restArgument(cx, step, owner));
    return [cx.t.returnStatement(call(cx, cx.variable("source"), intoName(owner.name), args))];
  });
  return method(cx, "static", "from", [cx.variable("source"), cx.variable("rest")], body);
}

function restArgument(cx: EmitContext, { source, target }: Step, owner: FamilyClass): t.Expression {
  const { t } = cx;
  const given = readRest(cx, target.key);
  if (!target.required) return given;
  const demanded = t.callExpression(runtime(cx, "required"), [
    given,
    t.stringLiteral(owner.name),
    t.stringLiteral(target.key),
  ]);
  if (!source) return demanded;
  return t.conditionalExpression(
    isUndefined(cx, read(cx, cx.variable("source"), source.key)),
    demanded,
    cx.global("undefined"),
  );
}

/** Kept out of `from`, which would otherwise be too long for V8 to inline with the converter that it calls. */
function copier(cx: EmitContext, family: Family, conversion: Conversion): t.Identifier {
  return cx.helper(conversion, `copy${conversion.target.name}`, (name) => [
    cx.t.functionDeclaration(name(), [cx.variable("source")], cx.t.blockStatement(emitCopy(cx, family, conversion))),
  ]);
}

function emitCopy(cx: EmitContext, family: Family, { target, steps }: Conversion): t.Statement[] {
  const value = (step: Step): t.Expression => convertedValue(cx, step, cx.variable("source"));
  const copy = construct(cx, family, target, steps.map(value));
  // The constructor may change what it is given, by hashing it for example. A copy has to equal its source.
  const restored = target.isSelf ? steps.filter((step) => step.target.member.origin === "parameter") : [];
  if (restored.length === 0) return [cx.t.returnStatement(copy)];
  // Only what differs is written, since the constructor may have frozen the copy.
  const restore = (step: Step): t.Statement => {
    const property = (): t.MemberExpression => access(cx, cx.variable("copy"), step.target.key);
    return cx.t.ifStatement(cx.t.binaryExpression("!==", property(), value(step)), assign(cx, property(), value(step)));
  };
  return [constant(cx, cx.variable("copy"), copy), ...restored.map(restore), cx.t.returnStatement(cx.variable("copy"))];
}
