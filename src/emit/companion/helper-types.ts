/** The generic types that a companion declares for its own use, each only if it needs it. */
import { isIssueCode, RULE_KEYS } from "../../rules";
import type { CompanionScope } from "./scope";
import { stringType } from "./text";

export type HelperType =
  | "Issue"
  | "ParseResult"
  | "Standard"
  | "Leaf"
  | "InputOf"
  | "TextInput"
  | "Omittable"
  | "Only"
  | "ToPlain"
  | "Recased"
  | "Missing"
  | "Argument"
  | "IfEnough"
  | "Nested"
  | "NestedWithin"
  | "MaybeEntry"
  | "ThisMark"
  | "OnVariant";

/** What a role does not look inside. */
const WHOLE =
  "string | number | bigint | boolean | null | undefined | { toJSON(): unknown } | { valueOf(): number | string }";

/** What follows the name in each declaration. */
export const HELPER_TYPES: Record<HelperType, (self: string, scope: CompanionScope) => string> = {
  Omittable: () => "<T> = { [K in keyof T]?: T[K] | undefined }",
  // An instance has a `toPlain`, and a whole row has keys that the variant lacks.
  Only: () =>
    '<Data, Self> = Data & { [Key in globalThis.Exclude<keyof Self | "toPlain", keyof Data | keyof Object>]?: never }',
  ToPlain: (self: string) =>
    `<Value> = Value extends { toPlain(): infer Plain } ? Plain : Value extends ${WHOLE} ? Value : { [Key in keyof Value]: ${self}<Value[Key]> }`,
  Recased: (self: string) =>
    `<Value, Keys> = unknown extends Value ? Value : Value extends readonly unknown[] ? { [I in keyof Value]: ${self}<Value[I], Keys> } : Value extends ${WHOLE} | { toPlain(): unknown } ? Value` +
    ` : { [Key in keyof Value as Key extends keyof Keys ? Keys[Key] & string : Key]: ${self}<Value[Key], Keys> }`,
  Missing: () =>
    "<Self, Given, Defaulted extends keyof Self> = { [Key in keyof Self as Key extends Given | Defaulted | symbol ? never : Self[Key] extends (...args: never) => unknown ? never : Key]: globalThis.Exclude<Self[Key], undefined> } & { [Key in Defaulted]?: Self[Key] }",
  Argument: () => "<Rest> = {} extends Rest ? [rest?: Rest] : [rest: Rest]",
  IfEnough: () => "<Input, Then> = Input extends { into(target: never): unknown } ? Then : never",
  // What `Converter` returns has the element's own type arguments, however the field's type is written.
  Nested: (self: string) =>
    '<Value, Element, Converter extends string = ""> = Value extends null | undefined ? Value' +
    ` : Value extends readonly unknown[] ? { [I in keyof Value]: ${self}<Value[I], Element, Converter> }` +
    " : (0 extends 1 & Value ? false : Value extends globalThis.ReadonlyMap<unknown, unknown> | globalThis.ReadonlySet<unknown> ? true" +
    " : string extends keyof Value ? (Value extends { into: object } ? false : true) : false) extends true" +
    ' ? { "nestedIn could not read this Record, Map or Set: spell it out in the field\'s type": never }' +
    " : Converter extends keyof Value ? (Value[Converter] extends (...args: never) => infer Result ? Result : Element) : Element",
  // `Containers` has an entry for each record, map or set that is still to be entered.
  NestedWithin(self: string, scope: CompanionScope) {
    const inner = (value: string, containers = "Rest"): string =>
      `${self}<${containers}, ${value}, Element, Converter>`;
    const through = (name: string, key: string): string =>
      ` : Value extends globalThis.${name}<${key && `infer ${key}`}infer Item> ? globalThis.${name}<${key}${inner("Item")}>`;
    return (
      '<Containers, Value, Element, Converter extends string = ""> = Containers extends [unknown, ...infer Rest]' +
      ` ? (Value extends null | undefined ? Value : Value extends readonly unknown[] ? { [I in keyof Value]: ${inner("Value[I]", "Containers")} }` +
      [through("Map", "Key, "), through("ReadonlyMap", "Key, "), through("Set", ""), through("ReadonlySet", "")].join(
        "",
      ) +
      ` : { [K in keyof Value]: ${inner("Value[K]")} }) : ${scope.helper("Nested")}<Value, Element, Converter>`
    );
  },
  MaybeEntry: () =>
    "<Entry> = Entry extends { name: infer Name; value: infer Value } ? { name: Name; value: Value | undefined } : never",
  // A method's inferred return type may mix `this` with other types, and reading it from `Order` turns `this` into `Order`.
  // Read from `Order & ThisMark` instead, each `this` in it carries the mark, and `OnVariant` swaps those for the variant.
  ThisMark: () => ' = { readonly "this mark": true }',
  OnVariant: (self: string, scope: CompanionScope) =>
    `<Result, Self, This> = Result extends ${scope.helper("ThisMark")} ? This` +
    ` : Result extends globalThis.Promise<infer Value> ? globalThis.Promise<${self}<Value, Self, This>> : Result extends Self ? Result | This : Result`,
  Issue: () =>
    ' = { path: (string | number)[]; message: string; code: "required" | "type" | "unknownKey" | "depth" | ' +
    `${RULE_KEYS.filter(isIssueCode).map(stringType).join(" | ")} }`,
  ParseResult: (_self: string, scope: CompanionScope) =>
    `<Data> = { success: true; data: Data; issues?: undefined } | { success: false; data?: undefined; issues: ${scope.helper("Issue")}[] }`,
  Standard: (_self: string, scope: CompanionScope) =>
    "<In, Out> = { readonly version: 1; readonly vendor: string; readonly types?: { readonly input: In; readonly output: Out } | undefined;" +
    ` readonly validate: (input: unknown) => { value: Out; issues?: undefined } | { issues: ${scope.helper("Issue")}[] };` +
    ' readonly jsonSchema: { readonly [Side in "input" | "output"]: (options: { readonly target: string }) => { [keyword: string]: unknown } } }',
  Leaf: (self: string) =>
    `<Value> = Value extends null | undefined ? never : Value extends readonly (infer Item)[] ? ${self}<Item> : Value`,
  InputOf: (self: string) =>
    '<Given, Otherwise> = Given extends { readonly "~standard": { readonly types?: { readonly input: infer In } | undefined } } ? In' +
    ` : Given extends { readonly schema: infer Own } | readonly (infer Own)[] ? ${self}<Own, Otherwise> : Otherwise`,
  // A FormData or a URLSearchParams, neither of which every project has a type for.
  // The second member takes a record of strings, whose keys are not known. Form libraries take field names from the keys that every member of a union has.
  TextInput: () =>
    "<Key extends string> = ({ getAll(name: string): unknown[] } & { [K in Key]?: unknown }) | { [K in Key]?: never }",
};
