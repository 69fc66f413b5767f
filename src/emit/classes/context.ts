/** What the class emitters share: the host's builders, safe names, and the helpers that this file has needed so far. */
import type babelTemplate from "@babel/template";
import type * as t from "@babel/types";
import type { FileModel } from "../../model/family";
import { isIdentifierName, nameAllocator, OBJECT_MEMBERS, variableNameFor } from "../../model/names";

/** The host's own `@babel/types` and `@babel/template`, so that nodes suit its version of Babel. */
export interface Babel {
  types: typeof t;
  template: typeof babelTemplate;
}

type Substitutions = Record<string, t.Node>;
type Template = (substitutions: Substitutions) => t.Statement[];

const templateCaches = new WeakMap<object, Map<string, Template>>();

export class EmitContext {
  readonly t: typeof t;
  /** Helper declarations, which go before the first marked class. */
  readonly prelude: t.Statement[] = [];
  readonly #template: Babel["template"];
  readonly #declared: Set<string>;
  readonly #allocate: (wanted: string) => string;
  readonly #names = new Map<unknown, Map<string, string>>();

  constructor({ types, template }: Babel, { declaration, families }: FileModel) {
    this.t = types;
    this.#template = template;
    const classNames = families.flatMap(({ classes }) => classes.map(({ name }) => name));
    this.#declared = new Set([...declaration.bindings.keys(), ...classNames]);
    const relied = ["Array", "Object", "String", "Symbol", "TypeError", "globalThis", "exports", "module", "require"];
    this.#allocate = nameAllocator(new Set([...declaration.usedNames, ...classNames, ...relied, ...OBJECT_MEMBERS]));
  }

  /** A parameter or local variable that hides none of the user's names. */
  variable(wanted: string): t.Identifier {
    return this.#named("variable", wanted);
  }

  /** A variable that is in scope together with one for each field, and so must differ from all of those. */
  besideFields(wanted: string): t.Identifier {
    return this.#named("beside fields", wanted);
  }

  /** A top-level helper, declared the first time that `owner` asks for it. */
  helper(owner: unknown, wanted: string, declare: (name: () => t.Identifier) => t.Statement[]): t.Identifier {
    const isNew = !this.#names.get(owner)?.has(wanted);
    const name = (): t.Identifier => this.#named(owner, wanted);
    const id = name();
    // `declare` may add helpers of its own, which then come first.
    if (isNew) this.prelude.push(...declare(name));
    return id;
  }

  /** The same, from fixed code in which `$name` stands for the helper. */
  helperFrom(owner: unknown, wanted: string, code: string, substitutions: () => Substitutions): t.Identifier {
    return this.helper(owner, wanted, (name) => this.statements(code, { ...substitutions(), name: name() }));
  }

  #named(owner: unknown, wanted: string): t.Identifier {
    let names = this.#names.get(owner);
    if (!names) this.#names.set(owner, (names = new Map<string, string>()));
    let name = names.get(wanted);
    if (name === undefined) names.set(wanted, (name = this.#allocate(variableNameFor(wanted))));
    return this.t.identifier(name);
  }

  /** A built-in, even where the file has a top-level name that hides it. */
  global(name: string): t.Expression {
    const { t } = this;
    if (!this.#declared.has(name)) return t.identifier(name);
    if (name === "undefined") return t.unaryExpression("void", t.numericLiteral(0));
    return t.memberExpression(t.identifier("globalThis"), t.identifier(name));
  }

  /** Fills in fixed code. Built-ins are written `$Object`; a user's text enters only as nodes. */
  statements(code: string, substitutions: Substitutions = {}): t.Statement[] {
    let cache = templateCaches.get(this.#template);
    if (!cache) templateCaches.set(this.#template, (cache = new Map<string, Template>()));
    let template = cache.get(code);
    if (!template) {
      template = this.#template.statements(code, { placeholderPattern: /^\$\w+$/ });
      cache.set(code, template);
    }
    const all = Object.fromEntries(Object.entries(substitutions).map(([name, node]) => [`$${name}`, node]));
    for (const [placeholder, name] of code.matchAll(/\$([A-Z]\w+|undefined)/g)) all[placeholder] ??= this.global(name!);
    return template(all);
  }

  /** A key as it is written in a class or an object literal. */
  key(key: string): t.Identifier | t.StringLiteral {
    return isIdentifierName(key) ? this.t.identifier(key) : this.t.stringLiteral(key);
  }
}
