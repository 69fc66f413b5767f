/** `of`, `from`, `into…`, `applyTo` and the setters. */
import type * as t from "@babel/types";
import { listOf } from "../../errors/wording";
import { requiredSteps } from "../../model/conversions";
import type { Conversion, Family, FamilyClass, Step } from "../../model/family";
import { conversionTargets, isBuilt } from "../../model/generated-members";
import { intoDefaultsName, intoName } from "../../model/names";
import { construct, parameterFor } from "./construction";
import type { EmitContext } from "./context";
import { buildNested, compute, mapBack, mapTo, mergeNested } from "./mappings";
import { access, assign, call, constant, isDefined, isUndefined, method } from "./nodes";
import { read, readRest, writeValue } from "./properties";
import { runtime } from "./runtime";

export function emitConverters(cx: EmitContext, family: Family, owner: FamilyClass): t.ClassMethod[] {
  const methods = isBuilt(owner, family) ? [emitOf(cx, family, owner), emitFrom(cx, family, owner)] : [];
  for (const target of conversionTargets(owner, family)) {
    const conversion = owner.conversions.get(target)!;
    methods.push(emitInto(cx, family, conversion), emitIntoDefaults(cx, conversion));
  }
  const viaFrom = call(cx, cx.local("target"), "from", [cx.t.thisExpression(), cx.local("rest")]);
  methods.push(method(cx, "method", "into", [cx.local("target"), cx.local("rest")], viaFrom));
  if (owner.partial) methods.push(emitPartialFlag(cx), emitApplyTo(cx, family, owner));
  for (const field of owner.fields.values()) {
    if (field.setter)
      methods.push(method(cx, "method", field.setter, [cx.local("value")], writeValue(cx, field, owner)));
  }
  return methods;
}

function emitOf(cx: EmitContext, family: Family, owner: FamilyClass): t.ClassMethod {
  const fields = [...owner.fields.values()];
  const values = fields.map((field) => buildNested(cx, family, field, read(cx, cx.local("init"), field.key)));
  const init = fields.some(({ required }) => required)
    ? cx.local("init")
    : cx.t.assignmentPattern(cx.local("init"), cx.t.objectExpression([]));
  return method(cx, "static", "of", [init], construct(cx, family, owner, values));
}

/** The source's value for a step, in the target's type. */
function convertedValue(cx: EmitContext, family: Family, step: Step, source: t.Expression): t.Expression {
  const { member } = step.target;
  const declared = step.computed
    ? compute(cx, member, step.computed, source)
    : mapBack(cx, family, member, step.back, read(cx, source, step.source!.key));
  return mapTo(cx, family, member, step.to, declared);
}

function emitInto(cx: EmitContext, family: Family, { target, steps, missing }: Conversion): t.ClassMethod {
  const { t } = cx;
  const isMissing = new Set(missing);
  const values = steps.map((step) => {
    if (!step.source && !step.computed) return parameterFor(cx, step.target);
    const value = convertedValue(cx, family, step, t.thisExpression());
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

/** One branch for each class of the family, then a `TypeError`. */
function dispatch(
  cx: EmitContext,
  subject: "source" | "target",
  label: string,
  classes: FamilyClass[],
  branch: (owner: FamilyClass) => t.Statement[],
): t.Statement[] {
  const { t } = cx;
  const branches = classes.map((owner) => {
    const body = branch(owner);
    const test = t.binaryExpression("instanceof", cx.local(subject), t.identifier(owner.name));
    return t.ifStatement(test, body.length === 1 ? body[0]! : t.blockStatement(body));
  });
  const expected = t.stringLiteral(
    listOf(
      classes.map(({ name }) => name),
      "or",
    ),
  );
  return [
    ...branches,
    t.throwStatement(t.callExpression(runtime(cx, "outsider"), [cx.local(subject), t.stringLiteral(label), expected])),
  ];
}

/** The likeliest arguments are tested first. */
function withLast(owner: FamilyClass, { classes }: Family): FamilyClass[] {
  return [...classes.filter((other) => other !== owner), owner];
}

function emitFrom(cx: EmitContext, family: Family, owner: FamilyClass): t.ClassMethod {
  const body = dispatch(cx, "source", `${owner.name}.from`, withLast(owner, family), (source) => {
    const conversion = source.conversions.get(owner)!;
    if (source === owner)
      return [cx.t.returnStatement(cx.t.callExpression(copier(cx, family, conversion), [cx.local("source")]))];
    const args = conversion.missing.map((step) => restArgument(cx, step, owner));
    return [cx.t.returnStatement(call(cx, cx.local("source"), intoName(owner.name), args))];
  });
  return method(cx, "static", "from", [cx.local("source"), cx.local("rest")], body);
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
    isUndefined(cx, read(cx, cx.local("source"), source.key)),
    demanded,
    cx.global("undefined"),
  );
}

/** Kept out of `from`, which would otherwise be too long for V8 to inline with the converter that it calls. */
function copier(cx: EmitContext, family: Family, conversion: Conversion): t.Identifier {
  return cx.helper(conversion, `copy${conversion.target.name}`, (name) => [
    cx.t.functionDeclaration(name(), [cx.local("source")], cx.t.blockStatement(emitCopy(cx, family, conversion))),
  ]);
}

function emitCopy(cx: EmitContext, family: Family, { target, steps }: Conversion): t.Statement[] {
  const value = (step: Step): t.Expression => convertedValue(cx, family, step, cx.local("source"));
  const copy = construct(cx, family, target, steps.map(value));
  // The constructor may change what it is given, by hashing it for example. A copy has to equal its source.
  const restored = target.isSelf ? steps.filter((step) => step.target.member.origin === "parameter") : [];
  if (restored.length === 0) return [cx.t.returnStatement(copy)];
  return [
    constant(cx, cx.local("copy"), copy),
    ...restored.map((step) => assign(cx, access(cx, cx.local("copy"), step.target.key), value(step))),
    cx.t.returnStatement(cx.local("copy")),
  ];
}

function emitPartialFlag(cx: EmitContext): t.ClassMethod {
  const { t } = cx;
  return t.classMethod(
    "get",
    runtime(cx, "PARTIAL"),
    [],
    t.blockStatement([t.returnStatement(t.booleanLiteral(true))]),
    true,
    true,
  );
}

function emitApplyTo(cx: EmitContext, family: Family, owner: FamilyClass): t.ClassMethod {
  const body = dispatch(cx, "target", `${owner.name}.applyTo`, withLast(owner, family), (target) => [
    ...owner.patches.get(target)!.map((step) => emitPatchStep(cx, family, step)),
    cx.t.returnStatement(cx.local("target")),
  ]);
  return method(cx, "method", "applyTo", [cx.local("target")], body);
}

function emitPatchStep(cx: EmitContext, family: Family, step: Step): t.Statement {
  const { t } = cx;
  const { key, mapping, member } = step.source!;
  let test = isDefined(cx, read(cx, t.thisExpression(), key));
  if (mapping?.kind === "nested" && step.target.mapping?.kind !== "map") {
    const args = [read(cx, t.thisExpression(), key), read(cx, cx.local("target"), step.target.key)];
    test = t.logicalExpression("&&", test, t.unaryExpression("!", mergeNested(cx, family, member, mapping, args)));
  }
  const value = convertedValue(cx, family, step, t.thisExpression());
  return t.ifStatement(test, assign(cx, access(cx, cx.local("target"), step.target.key), value));
}
