/** How the companion spells each name, so that none is captured by a type that it declares itself. */
import type { Binding, ClassReference, TypeText } from "../../model/declaration";
import type { Family, FileModel } from "../../model/family";
import { PACKAGE_NAME } from "../../model/package-name";
import { isReachable, resolveTypeScope } from "../../model/type-scope";
import { isIdentifierName, nameAllocator } from "../../syntax/names";
import { wrapped } from "./layout";
import { stringType } from "./text";

const HELPER_TYPES = require("../../runtime/companion-types.json") as Record<string, string>;

/** No companion lists the codes, or a release with a new rule would change them all. */
export const ISSUE_CODES = `import(${stringType(PACKAGE_NAME)}).Issue["code"]`;
export const ISSUE_PARAMS = `import(${stringType(PACKAGE_NAME)}).Issue["params"]`;

const OF_PACKAGE = new Map([
  ["CODES", ISSUE_CODES],
  ["PARAMS", ISSUE_PARAMS],
]);

export class CompanionScope {
  readonly #model: FileModel;
  readonly #allocate: (wanted: string) => string;
  readonly #classNames: Set<string>;
  readonly #namespaceNames = new Set<string>();
  readonly #spellings = new Map<string, string>();
  readonly #own = new Map<string, string>();
  readonly #helpers = new Map<string, string>();
  readonly #aliases = new Map<object | string, string>();
  readonly #sourceImport: string;

  constructor(model: FileModel, sourceImport: string) {
    this.#sourceImport = sourceImport;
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

  /** One of `runtime/companion-types.ts`. */
  helper(helper: string): string {
    if (!this.#helpers.has(helper)) {
      this.#helpers.set(helper, "");
      const spell = (word: string): string =>
        OF_PACKAGE.get(word) ?? (Object.hasOwn(HELPER_TYPES, word) ? this.helper(word) : word);
      this.#helpers.set(helper, HELPER_TYPES[helper]!.replace(/\/\*[^]*?\*\/|".*?"|\w+/g, spell));
    }
    return this.own(helper);
  }

  /** A name for a type that contains itself, or is used in several places. */
  alias(owner: object, wanted: string, spell: () => string, isRecursive = true): string {
    if (!this.#aliases.has(owner)) {
      // Classes that hold the same type share its name.
      const text = isRecursive ? undefined : spell();
      const name = this.#aliases.get(text ?? owner) ?? this.#allocate(wanted);
      this.#aliases.set(owner, name).set(text ?? owner, name);
      this.#helpers.set(`alias ${name}`, wrapped(`type ${name} = ${text ?? spell()};`));
    }
    return this.#aliases.get(owner)!;
  }

  /** A class of the source, as the types outside `declare module` have to spell it. */
  fromOutside(name: string): string {
    return `import(${stringType(this.#sourceImport)}).${name}`;
  }

  /** Tells a class from one of the same name in another file. */
  idOf(name: string): string {
    return stringType(`${name} in ${this.#sourceImport}`);
  }

  isClass({ path }: ClassReference): boolean {
    return path.length === 1 && this.#classNames.has(path[0]!);
  }

  canReach(reference: ClassReference): boolean {
    return isReachable(reference, this.#model);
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

  /** What the spellings handed out so far rely on. */
  supports(): { imports: string[]; types: string[] } {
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
      return [importLine(this.name(name), binding ?? { name, exportedAs: [name] }, this.#sourceImport)];
    });
    return { imports: lines, types: [...types, ...this.#helpers.values()] };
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
