/** What the class emitters share: templates, safe names, and the helpers that this file has needed so far. */
import type babelTemplate from "@babel/template";
import type * as t from "@babel/types";
import type { Family, FamilyClass, Field, FileModel } from "../../model/family";
import { BUILT_IN_NAMES, isIdentifierName, nameAllocator, OBJECT_MEMBERS, variableNameFor } from "../../model/names";
import type { Subject } from "./emitter";
import { fill, type Filling, type Hole, holeName } from "./quote";
import { RUNTIME } from "./runtime";

/** The host's own `@babel/types` and `@babel/template`, so that nodes suit its version of Babel. */
export interface Babel {
  types: typeof t;
  template: typeof babelTemplate;
}

/** The names that mean a built-in where a template has them. */
const GLOBALS = new Set([...BUILT_IN_NAMES, "undefined", "File", "FormData", "URLSearchParams"]);

const parsedTemplates = new WeakMap<object, Map<unknown, t.Statement[]>>();

/**
 * In a template, a name is a built-in, a run-time helper or else a local variable.
 * Each is spelt so that it neither hides one of the user's names nor is hidden by one.
 */
export class EmitContext {
  readonly t: typeof t;
  /** Helper declarations, which go before the first marked class. */
  readonly prelude: t.Statement[] = [];
  readonly #template: Babel["template"];
  readonly #declared: Set<string>;
  readonly #allocate: (wanted: string) => string;
  readonly #names = new Map<unknown, Map<string, string>>();
  readonly #runtime = new Map(Object.entries(RUNTIME));
  readonly #families: Family[];
  readonly #placed = new WeakSet<t.Node>();

  constructor({ types, template }: Babel, { declaration, families }: FileModel) {
    this.t = types;
    this.#template = template;
    this.#families = families;
    const classes = families.flatMap((family) => family.classes);
    const classNames = classes.map(({ name }) => name);
    this.#declared = new Set([...declaration.bindings.keys(), ...classNames]);
    this.#allocate = nameAllocator(new Set([...declaration.usedNames, ...classNames, ...GLOBALS, ...OBJECT_MEMBERS]));
    // Fields have the first choice of names.
    for (const { fields } of classes) for (const field of fields.values()) this.variableFor(field);
  }

  expression(text: TemplateStringsArray, ...holes: Hole[]): t.Expression {
    const [statement] = this.#parse(text, (code) => `(${code})`);
    return this.#fill([(statement as t.ExpressionStatement).expression], holes)[0] as t.Expression;
  }

  statements(text: TemplateStringsArray, ...holes: Hole[]): t.Statement[] {
    return this.#fill(
      this.#parse(text, (code) => code),
      holes,
    ) as t.Statement[];
  }

  /** Members of a class body. */
  methods(text: TemplateStringsArray, ...holes: Hole[]): t.ClassMethod[] {
    const [holder] = this.#parse(text, (code) => `class Holder { ${code} }`);
    return this.#fill((holder as t.ClassDeclaration).body.body, holes) as t.ClassMethod[];
  }

  /** Entries of an object literal. */
  properties(text: TemplateStringsArray, ...holes: Hole[]): t.ObjectExpression["properties"] {
    const [statement] = this.#parse(text, (code) => `({ ${code} })`);
    const { properties } = (statement as t.ExpressionStatement).expression as t.ObjectExpression;
    return this.#fill(properties, holes) as typeof properties;
  }

  /** The variable that holds a field's value. */
  variableFor({ key }: Pick<Field, "key">): t.Identifier {
    return this.named("field", key);
  }

  /** A name that nothing else in the file has. One owner gets the same each time that it asks. */
  named(owner: unknown, wanted: string): t.Identifier {
    let names = this.#names.get(owner);
    if (!names) this.#names.set(owner, (names = new Map<string, string>()));
    let name = names.get(wanted);
    if (name === undefined) names.set(wanted, (name = this.#allocate(variableNameFor(wanted))));
    return this.t.identifier(name);
  }

  /** A top-level helper, declared the first time that `owner` asks for it. */
  helper(owner: unknown, wanted: string, declare: (name: t.Identifier) => t.Statement[]): t.Identifier {
    const isNew = !this.#names.get(owner)?.has(wanted);
    const name = this.named(owner, wanted);
    // `declare` may add helpers of its own, which then come first.
    if (isNew) this.prelude.push(...declare(this.named(owner, wanted)));
    return name;
  }

  /** Any class of this file, with its family. */
  subjectOf(owner: FamilyClass): Subject {
    return { owner, family: this.#families.find(({ classes }) => classes.includes(owner))! };
  }

  /** A run-time helper whose name is not fixed text. */
  runtime(name: string): t.Identifier {
    return this.#runtimeHelper(name)!;
  }

  /** Lets templates use more run-time helpers. */
  provide(helpers: Record<string, string>): void {
    for (const [name, code] of Object.entries(helpers)) this.#runtime.set(name, code);
  }

  /** A key as it is written in a class. */
  key(key: string): t.Identifier | t.StringLiteral {
    return isIdentifierName(key) ? this.t.identifier(key) : this.t.stringLiteral(key);
  }

  #parse(text: TemplateStringsArray | string, wrap: (code: string) => string): t.Statement[] {
    let cache = parsedTemplates.get(this.#template);
    if (!cache) parsedTemplates.set(this.#template, (cache = new Map<unknown, t.Statement[]>()));
    let parsed = cache.get(text);
    if (!parsed) {
      const code =
        typeof text === "string" ? text : text.reduce((all, part, index) => all + holeName(index - 1) + part);
      cache.set(text, (parsed = this.#template.statements.ast(wrap(code), { placeholderPattern: false })));
    }
    return parsed;
  }

  #fill(nodes: t.Node[], holes: Hole[], local = (name: string): t.Identifier => this.named("local", name)): t.Node[] {
    const resolve = (name: string): t.Expression => this.#global(name) ?? this.#runtimeHelper(name) ?? local(name);
    const filling: Filling = { types: this.t, holes, resolve, placed: this.#placed };
    return nodes.flatMap((node) => fill(node, undefined, filling));
  }

  /** A built-in, even where the file has a top-level name that hides it. */
  #global(name: string): t.Expression | undefined {
    const { t } = this;
    if (!GLOBALS.has(name) && name !== "arguments") return undefined;
    if (!this.#declared.has(name)) return t.identifier(name);
    if (name === "undefined") return t.unaryExpression("void", t.numericLiteral(0));
    return t.memberExpression(t.identifier("globalThis"), t.identifier(name));
  }

  #runtimeHelper(name: string): t.Identifier | undefined {
    const code = this.#runtime.get(name);
    if (code === undefined) return undefined;
    // None of the user's code is inside a run-time helper, so its own variables keep their names.
    const declare = (): t.Node[] => this.#fill(this.#parse(code, String), [], (local) => this.t.identifier(local));
    return this.helper(this.#runtime, name, declare as () => t.Statement[]);
  }
}
