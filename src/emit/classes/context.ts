/** What the class emitters share: templates, safe names, and the helpers that this file has needed so far. */
import type babelTemplate from "@babel/template";
import type * as t from "@babel/types";
import type { Family, FamilyClass, Field, FileModel } from "../../model/family";
import { isIdentifierName, nameAllocator, OBJECT_MEMBERS, variableNameFor } from "../../syntax/names";
import { type Hole, holeName, type Stamp, stamp, stampOf } from "../../syntax/quote";
import type { Subject } from "./emitter";
import { GLOBALS } from "./globals";
import { type Helpers, type HelperSource, RUNTIME } from "./runtime";

/** The host's own `@babel/types` and `@babel/template`, so that nodes suit its version of Babel. */
export interface Babel {
  types: typeof t;
  template: typeof babelTemplate;
}

/** How a piece of code is made a program to be parsed, and is found in it again. */
interface Form {
  wrap(code: string): string;
  unwrap(program: t.Statement[]): t.Node[];
}

const expressionIn = ([statement]: t.Statement[]): t.Expression => (statement as t.ExpressionStatement).expression;

const AS_STATEMENTS: Form = { wrap: (code) => code, unwrap: (program) => program };
const AS_EXPRESSION: Form = { wrap: (code) => `(${code})`, unwrap: (program) => [expressionIn(program)] };
const AS_PROPERTIES: Form = {
  wrap: (code) => `({ ${code} })`,
  unwrap: (program) => (expressionIn(program) as t.ObjectExpression).properties,
};
const AS_METHODS: Form = {
  wrap: (code) => `(class { ${code} })`,
  unwrap: (program) => (expressionIn(program) as t.ClassExpression).body.body,
};

/** For each host's Babel, by the template's text. */
const stampCaches = new WeakMap<object, Map<unknown, Stamp[]>>();

/** Babel's builder would check each time that the name is valid. */
const identifier = (name: string): t.Identifier => ({ type: "Identifier", name });

/**
 * In a template, a name is a built-in, a run-time helper or else a local variable.
 * Each is spelt so that it neither hides one of the user's names nor is hidden by one.
 */
export class EmitContext {
  readonly t: typeof t;
  readonly bindings: FileModel["declaration"]["bindings"];
  /** The top-level declarations that the file needs, each after those that it uses. */
  readonly declarations: t.Statement[] = [];
  /** Those of them that come from `runtime/`, and so are the same in every file. */
  readonly fixedDeclarations = new Set<t.Statement>();
  /** Of the helpers that the host has modules for. */
  readonly imports: t.Statement[] = [];
  readonly #helperSource: HelperSource | undefined;
  readonly #template: Babel["template"];
  readonly #stamps: Map<unknown, Stamp[]>;
  readonly #declared: Set<string>;
  readonly #allocate: (wanted: string) => string;
  readonly #names = new Map<unknown, Map<string, string>>();
  readonly #runtime = new Map(Object.entries(RUNTIME));
  readonly #families: Family[];
  readonly #common = new Map<string, string>();
  readonly #beingDeclared = new Set<string>();
  readonly #placed = new Set<t.Node>();

  constructor({ types, template }: Babel, { declaration, families }: FileModel, helperSource?: HelperSource) {
    this.t = types;
    this.bindings = declaration.bindings;
    this.#helperSource = helperSource;
    this.#template = template;
    this.#stamps = stampCaches.get(template) ?? new Map<unknown, Stamp[]>();
    stampCaches.set(template, this.#stamps);
    this.#families = families;
    const classes = families.flatMap((family) => family.classes);
    const classNames = classes.map(({ name }) => name);
    this.#declared = new Set([...declaration.bindings.keys(), ...classNames]);
    this.#allocate = nameAllocator(new Set([...declaration.usedNames, ...classNames, ...GLOBALS, ...OBJECT_MEMBERS]));
    // Fields have the first choice of names.
    for (const { fields } of classes) for (const field of fields.values()) this.variableFor(field);
  }

  expression(text: TemplateStringsArray, ...holes: Hole[]): t.Expression {
    return this.#fill(text, AS_EXPRESSION, holes)[0] as t.Expression;
  }

  statements(text: TemplateStringsArray, ...holes: Hole[]): t.Statement[] {
    return this.#fill(text, AS_STATEMENTS, holes) as t.Statement[];
  }

  /** Members of a class body. */
  methods(text: TemplateStringsArray, ...holes: Hole[]): t.ClassMethod[] {
    return this.#fill(text, AS_METHODS, holes) as t.ClassMethod[];
  }

  /** Entries of an object literal. */
  properties(text: TemplateStringsArray, ...holes: Hole[]): t.ObjectExpression["properties"] {
    return this.#fill(text, AS_PROPERTIES, holes) as t.ObjectProperty[];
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
    return identifier(name);
  }

  /** A top-level helper, declared the first time that `owner` asks for it. */
  helper(owner: unknown, wanted: string, declare: (name: t.Identifier) => t.Statement[]): t.Identifier {
    const isNew = !this.#names.get(owner)?.has(wanted);
    const name = this.named(owner, wanted);
    // `declare` may add helpers of its own, which then come first.
    if (isNew) this.declarations.push(...declare(this.named(owner, wanted)));
    return name;
  }

  /** A helper that has no state, so that one will do for all that come out the same, as a type's do in several classes. */
  commonHelper(owner: unknown, wanted: string, declare: (name: t.Identifier) => t.Statement[]): t.Identifier {
    const known = this.#names.get(owner)?.get(wanted);
    // One that another calls while it is being declared has to keep its name.
    if (known !== undefined) this.#beingDeclared.delete(known);
    this.helper(owner, wanted, (id) => {
      this.#beingDeclared.add(id.name);
      const statements = declare(id);
      if (!this.#beingDeclared.delete(id.name) || statements.length === 0) return statements;
      const code = JSON.stringify(statements, (key, value: unknown) =>
        typeof value === "bigint" ? String(value) : key === "name" && value === id.name ? 0 : value,
      );
      const twin = this.#common.get(code);
      if (twin === undefined) this.#common.set(code, id.name);
      else this.#names.get(owner)!.set(wanted, twin);
      return twin === undefined ? statements : [];
    });
    return this.named(owner, wanted);
  }

  /** Any class of this file, with its family. */
  subjectOf(owner: FamilyClass): Subject {
    return { owner, family: this.#families.find(({ classes }) => classes.includes(owner))! };
  }

  /** Lets templates use more run-time helpers. */
  provide(helpers: Helpers): void {
    for (const [name, code] of Object.entries(helpers)) this.#runtime.set(name, code);
  }

  /** A key as it is written in a class. */
  key(key: string): t.Identifier | t.StringLiteral {
    return isIdentifierName(key) ? this.t.identifier(key) : this.t.stringLiteral(key);
  }

  #fill(text: TemplateStringsArray | string, form: Form, holes: Hole[], resolve = this.#resolve): t.Node[] {
    let stamps = this.#stamps.get(text);
    if (!stamps) {
      const code =
        typeof text === "string" ? text : text.reduce((all, part, index) => all + holeName(index - 1) + part);
      const parsed = this.#template.statements.ast(form.wrap(code), { placeholderPattern: false });
      this.#stamps.set(text, (stamps = form.unwrap(parsed).map((node) => stampOf(node))));
    }
    return stamp(stamps, { types: this.t, holes, resolve, placed: this.#placed });
  }

  readonly #resolve = (name: string): t.Expression =>
    this.#global(name) ?? this.#runtimeHelper(name) ?? this.named("local", name);

  /** A built-in, even where the file has a top-level name that hides it. */
  #global(name: string): t.Expression | undefined {
    const { t } = this;
    if (!GLOBALS.has(name) && name !== "arguments") return undefined;
    if (!this.#declared.has(name)) return identifier(name);
    if (name === "undefined") return t.unaryExpression("void", t.numericLiteral(0));
    return t.memberExpression(t.identifier("globalThis"), t.identifier(name));
  }

  #runtimeHelper(name: string): t.Identifier | undefined {
    const code = this.#runtime.get(name);
    if (code === undefined) return undefined;
    // None of the user's code is inside a run-time helper, so its own variables keep their names.
    const resolve = (inner: string): t.Expression =>
      this.#global(inner) ?? this.#runtimeHelper(inner) ?? identifier(inner);
    return this.helper(this.#runtime, name, (local) => {
      const source = this.#helperSource?.(name);
      if (source) {
        const { t } = this;
        this.imports.push(t.importDeclaration([t.importSpecifier(local, identifier(name))], t.stringLiteral(source)));
        return [];
      }
      const statements = this.#fill(code, AS_STATEMENTS, [], resolve) as t.Statement[];
      for (const statement of statements) this.fixedDeclarations.add(statement);
      return statements;
    });
  }
}
