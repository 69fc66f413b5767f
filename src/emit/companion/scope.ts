/** How the companion spells each name, so that none is captured by a type that it declares itself. */
import type { Binding, ClassReference, TypeText } from "../../model/declaration";
import type { Family, FileModel } from "../../model/family";
import { isIdentifierName, nameAllocator } from "../../model/names";
import { resolveTypeScope } from "../../model/type-scope";
import { stringType } from "./text";

type HelperType = "Omittable" | "Nested" | "NestedWithin" | "MaybeEntry" | "ThisMark" | "OnVariant";

/** What follows the name in each declaration. */
const HELPER_TYPES: Record<HelperType, (self: string, scope: CompanionScope) => string> = {
  Omittable: () => "<T> = { [K in keyof T]?: T[K] | undefined }",
  // What `Converter` returns has the element's own type arguments, however the field's type is written.
  Nested: (self: string) =>
    '<Value, Element, Converter extends string = ""> = Value extends null | undefined ? Value' +
    ` : Value extends readonly unknown[] ? { [I in keyof Value]: ${self}<Value[I], Element, Converter> }` +
    " : (0 extends 1 & Value ? false : Value extends globalThis.ReadonlyMap<unknown, unknown> | globalThis.ReadonlySet<unknown> ? true" +
    " : string extends keyof Value ? (Value extends { into: object } ? false : true) : false) extends true" +
    ' ? { "nestedIn sees a Record, Map or Set only where this file spells it out": never }' +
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
};

export class CompanionScope {
  readonly #model: FileModel;
  readonly #allocate: (wanted: string) => string;
  readonly #classNames: Set<string>;
  readonly #namespaceNames = new Set<string>();
  readonly #spellings = new Map<string, string>();
  readonly #own = new Map<string, string>();
  readonly #helpers = new Map<string, string>();

  constructor(model: FileModel) {
    this.#model = model;
    const { families, declaration } = model;
    this.#classNames = new Set(families.flatMap(({ classes }) => classes.map(({ name }) => name)));
    for (const { generated } of families.flatMap(({ classes }) => classes)) {
      for (const { name, place } of generated) if (place !== "instance") this.#namespaceNames.add(name);
    }
    this.#allocate = nameAllocator(new Set([...declaration.usedNames, ...this.#classNames]));
  }

  /** A top-level name of the source, or a variant. */
  name(name: string): string {
    let spelling = this.#spellings.get(name);
    if (spelling === undefined) {
      const isGlobal = !this.#model.declaration.bindings.has(name) && !this.#classNames.has(name);
      spelling = !this.#isHidden(name) ? name : isGlobal ? `globalThis.${name}` : this.#allocate(name);
      this.#spellings.set(name, spelling);
    }
    return spelling;
  }

  /** A member of a family's namespace hides a top-level name from the code inside that namespace. */
  #isHidden(name: string): boolean {
    const { families, declaration } = this.#model;
    const isUsersOwn = ({ self }: Family): boolean | undefined =>
      declaration.bindings.get(self.name)?.namespaceMembers?.some((member) => member.name === name);
    return this.#namespaceNames.has(name) || families.some(isUsersOwn);
  }

  /** One of TypeScript's utility types. */
  utility(name: string, family: Family): string {
    const { bindings } = this.#model.declaration;
    const isTaken = bindings.has(name) || this.#classNames.has(name) || isTypeParameter(name, family);
    return isTaken ? `globalThis.${name}` : name;
  }

  /** A name for a type or type parameter of the companion's own. */
  own(wanted: string): string {
    if (!this.#own.has(wanted)) this.#own.set(wanted, this.#allocate(wanted));
    return this.#own.get(wanted)!;
  }

  helper(helper: HelperType): string {
    const name = this.own(helper);
    if (!this.#helpers.has(helper)) this.#helpers.set(helper, `type ${name}${HELPER_TYPES[helper](name, this)};`);
    return name;
  }

  spell({ text, mentions }: TypeText, family?: Family): string {
    return mentions.reduceRight((result, { name, offset }) => {
      const spelling = family && isTypeParameter(name, family) ? name : this.name(name);
      return spelling === name ? result : result.slice(0, offset) + spelling + result.slice(offset + name.length);
    }, text);
  }

  /** The name that a class was declared with, as far as this file shows. */
  declaredName({ path }: ClassReference): string {
    const imported = path.length === 1 ? this.#model.declaration.bindings.get(path[0]!)?.import?.imported : undefined;
    return imported ?? path.at(-1)!;
  }

  path({ path }: ClassReference): string {
    return [this.name(path[0]!), ...path.slice(1)].join(".");
  }

  /** The imports and types that the spellings handed out so far rely on. */
  preamble(sourceImport: string): string[] {
    const { imported, repeated } = resolveTypeScope(this.#model);
    const types = repeated.map(({ asType }) => this.spell(asType!));
    // The source's exports are in scope inside `declare module`, but not in the repeated types outside it.
    const outside = new Set(repeated.flatMap(({ asType }) => asType!.mentions.map(({ name }) => name)));
    const imports = new Map(imported.map((binding) => [binding.name, binding]));
    const names = new Set([...imports.keys(), ...this.#spellings.keys(), ...outside]);
    const lines = [...names].flatMap((name) => {
      const binding = imports.get(name);
      if (!binding && !this.#classNames.has(name)) return [];
      const isInScope =
        !binding || (binding.exportedAs.includes(name) && !this.#model.declaration.listedExports.has(name));
      if (isInScope && !outside.has(name) && this.name(name) === name) return [];
      return [importLine(this.name(name), binding ?? { name, exportedAs: [name] }, sourceImport)];
    });
    return [...lines, ...types, ...this.#helpers.values()];
  }
}

function isTypeParameter(name: string, { declaration }: Family): boolean {
  return declaration.typeParameters.some((parameter) => parameter.name === name);
}

function importLine(
  local: string,
  binding: Pick<Binding, "name" | "exportedAs" | "import">,
  sourceImport: string,
): string {
  const { source, imported } = binding.import ?? { source: sourceImport, imported: binding.exportedAs[0]! };
  const name = isIdentifierName(imported) ? imported : stringType(imported);
  const clause =
    imported === "*"
      ? `* as ${local}`
      : imported === "default"
        ? local
        : `{ ${name === local ? local : `${name} as ${local}`} }`;
  return `import type ${clause} from ${stringType(source)};`;
}
