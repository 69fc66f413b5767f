/**
 * Overloads of `from` that no call resolves to. An editor completes an unfinished call from the first
 * overload, and TypeScript blames the last one that it tried, so one that fits the call has to stand in each place.
 * `into` goes without: the same for it would make the companions markedly slower to check.
 */
import { listOf } from "../../errors/wording";
import { requiredSteps } from "../../model/conversions";
import type { Conversion } from "../../model/family";
import type { FamilyTypes } from "./family-types";
import { restType } from "./rest";
import { stringType } from "./text";

/** An overload whose second argument goes by the type `given` of its first. */
export interface Chooser {
  given: string;
  constraint: string;
  parameters: string;
  print(typeParameter: string, parameters: string): string;
}

/** Those that take a second argument. */
export function withRest(conversions: Iterable<Conversion>): Conversion[] {
  return [...conversions].filter(({ missing }) => missing.length > 0);
}

/** The type of the second argument, where the first is of the type `given`. */
export function restBy(
  types: FamilyTypes,
  given: string,
  conversions: Conversion[],
  firstOf: (conversion: Conversion) => string,
): string {
  return `${conversions.map((each) => `${given} extends ${firstOf(each)} ? ${restType(types, each)} : `).join("")}never`;
}

export function forCompletion(chooser: Chooser): string[] {
  return ["/** For completions only. */", chooser.print(chooser.given, `this: never, ${chooser.parameters}`)];
}

/** A rest parameter is checked after the others, so this one refuses only the calls that they find no fault with. */
export function forBlame({ scope }: FamilyTypes, chooser: Chooser): string {
  const none = scope.alias(forBlame, "OneClassAtATime", () => "never[] & { 0: never }");
  return chooser.print(`${chooser.given} extends ${chooser.constraint}`, `${chooser.parameters}, ...none: ${none}`);
}

/** A type whose text says that the second argument was left out. None if every conversion can do without. */
export function restIsNeeded(types: FamilyTypes, conversions: Conversion[]): string[] {
  const names = conversions.filter((each) => requiredSteps(each).length > 0).map((each) => each.source.name);
  const sentence = `a class of ${types.family.self.name}'s family, and a second argument for ${listOf(names, "or")}`;
  // TypeScript would try an overload with a bare literal first.
  return names.length > 0 ? [`${stringType(sentence)} & string`] : [];
}
