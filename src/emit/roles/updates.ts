/** How a patch's value is laid over the stored one, or over nothing. */
import type * as t from "@babel/types";
import { listKeyOf } from "../../model/conversions";
import type { Field, Step } from "../../model/family";
import type { Entry, Shape, Value } from "../../model/parser";
import type { KnownClass } from "../../model/roles";
import { pascalCase } from "../../syntax/names";
import type { EmitContext } from "../classes/context";
import { classOf } from "../classes/nodes";
import { read } from "../classes/properties";
import { runStep } from "../parsers/constraints";

/** What a nested value becomes: plain data, or an instance of its class. */
export type Nested = "changes" | "instances";

/** An instance that has the defaults of a variant's class. */
export function blankOf(cx: EmitContext, known: KnownClass): t.Expression | undefined {
  const self = known.facts()!.startsBlank ? known.reachSelf() : undefined;
  return self && "path" in self ? cx.expression`new ${classOf(cx, self)}()` : undefined;
}

/** A nested patch with nothing to be merged into is laid over the defaults of its class. */
export function overDefaults(cx: EmitContext, known: KnownClass, patch: t.Expression, nested: Nested): t.Expression {
  const [blank, changes] = [blankOf(cx, known), cx.expression`${patch}.changes({})`];
  if (nested === "instances" && known.role) return cx.expression`${patch}.applyTo(${blank ?? cx.expression`{}`})`;
  if (!blank) return changes;
  return nested === "changes"
    ? cx.expression`{ ...${blank}, ...${changes} }`
    : cx.expression`Object.assign(${blank}, ${changes})`;
}

const whereabouts = (cx: EmitContext, { owner, key }: Field): t.Expression => cx.expression`[${owner.name}, ${key}]`;

export function mergedByKey(cx: EmitContext, step: Step, stored: t.Expression, nested: Nested): t.Expression {
  const { variant, key, sentKey } = listKeyOf(step)!;
  const { source, target } = step;
  const Patch = (): t.Expression => classOf(cx, variant.reference);
  const { demanded = [], fields } = variant.known.facts()!;
  // What the patch cannot send, such as the parent's key, is for the application or the ORM to give.
  const pairs = fields.flatMap(({ key: own, declaredKey = own }) =>
    declaredKey !== key && demanded.includes(declaredKey) ? [cx.expression`[${declaredKey}, ${own}]`] : [],
  );
  const merge =
    nested === "changes"
      ? cx.expression`mergeNested(${Patch()}, item, { child }, "child", ${target.label})`
      : cx.expression`(planNested(${Patch()}, item, child, writes, ${target.label}), child)`;
  return cx.expression`listByKey(
    ${read(cx, cx.expression`patch`, source!.key)},
    ${stored},
    { Patch: ${Patch()}, key: ${key}, sentKey: ${sentKey}, demanded: [${pairs}] },
    ${whereabouts(cx, source!)},
    (item, child) => ${merge},
    (item) => ${overDefaults(cx, variant.known, cx.expression`item`, nested)},
  )`;
}

/** `sent` has self's keys and types by now. */
export function mergedValue(cx: EmitContext, field: Field, stored: t.Expression, sent: t.Expression): t.Expression {
  return cx.expression`${mergerOf(cx, field, field.entry!.value)}(${stored}, ${sent}, ${whereabouts(cx, field)})`;
}

/** `undefined` for a value that is replaced. */
function mergerOf(cx: EmitContext, field: Field, value: Value): t.Expression | undefined {
  if (!value.merge) return undefined;
  const { shape, tests } = value.merge;
  const merge = (): t.Expression => shapeMergerOf(cx, field, shape);
  if (tests.length === 0) return merge();
  const place = { variable: cx.expression`merged`, path: [cx.t.spreadElement(cx.expression`where.slice(1)`)], field };
  return cx.helper(
    value.merge,
    `mergeAndTest${pascalCase(field.member.key)}`,
    (name) => cx.statements`
    function ${name}(stored, sent, where) {
      const merged = ${merge()}(stored, sent, where);
      let issues;
      if (isRecord(merged)) ${runStep(cx, "tests", tests, place)};
      return issues ? dataOrThrow(issues, where[0]) : merged;
    }`,
  );
}

function shapeMergerOf(cx: EmitContext, field: Field, shape: Shape): t.Expression {
  if (shape.kind !== "object" && shape.kind !== "record") return cx.expression`mergeJson`;
  const keyOf = ({ key, declaredKey = key, value, merged }: Entry): t.Expression => {
    const merge = mergerOf(cx, field, value);
    return cx.expression`{
      key: ${declaredKey},
      sentKey: ${key},
      ${merged!.isRemovable && cx.properties`isRemovable: true`},
      ${merged!.isDemanded && cx.properties`isDemanded: true`},
      ${merge && cx.properties`merge: ${merge}`},
    }`;
  };
  const other = shape.kind === "record" ? shape.element : shape.signatures?.at(-1)?.element;
  return cx.helper(
    shape,
    `merge${pascalCase(shape.name)}`,
    (name) => cx.statements`
    function ${name}(stored, sent, where) {
      return mergeKeys(stored, sent, where, [${shape.kind === "object" && shape.entries.map(keyOf)}], ${other && mergerOf(cx, field, other)});
    }`,
  );
}
