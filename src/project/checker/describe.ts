/** One of the checker's types as plain data, which is the same under every version of it. */
import { resolve } from "node:path";
import type TS from "typescript";
import { MAX_NESTING } from "../../model/resolve-value";
import { NO_FUNCTIONS, type Primitive, type Reason } from "../../model/types";
import type { Declaration, Described, DescribedProperty } from "../../read/types/answer";
import { isInNodeModules } from "../companion-file";
import type { Program } from "./compiler";
import {
  compare,
  docOf,
  inSourceOrder,
  isOfLibrary,
  isPrismaColumn,
  makesRows,
  nameOf,
  pathOf,
  queriedBy,
  tableOf,
} from "./declarations";
import { sortUnions } from "./order";

const MAX_TYPES = 20_000;

/** As `ruled.ts` has it. */
const RULES_KEY = "~rules";

const BUILT_IN = /^(Date|File|Blob|(Readonly)?(Array|Set|Map)|Promise(Like)?)$/;

const refusal = (text: string): Described => ({ kind: "refused", why: { text } });

const ENDLESS: Reason = {
  text: "its type expands without end",
  cause: "limit",
  fix: "Give it a type that contains itself.",
};

export class Describer {
  /** The files that declare a part of it. */
  readonly sources = new Set<string>();
  readonly #types: Described[] = [];
  readonly #places = new Map<TS.Type, number>();
  #depth = 0;
  /** Past the limit nothing more is opened, as far back as the outermost key. */
  #isEndless = false;
  #table: { row: TS.Type; node: TS.Node } | undefined;

  /** `whyBroken` gives an error of the compiler's that may have turned a type into `any` or `unknown`. */
  constructor(
    readonly program: Program,
    readonly whyBroken: () => Reason | undefined,
  ) {}

  describe(node: TS.Node): Described[] {
    const { checker } = this.program;
    const row = checker.getTypeAtLocation(node);
    const [table, name] = [tableOf(node), (node as Partial<TS.TypeReferenceNode>).typeName];
    this.#table = table && { row, node: table };
    if (name) this.#declarationsOf(checker.getSymbolAtLocation(name));
    this.#place(row);
    return sortUnions(this.#types);
  }

  #add(described: Described): number {
    return this.#types.push(described) - 1;
  }

  #place(type: TS.Type): number {
    const known = this.#places.get(type);
    if (known !== undefined) return known;
    this.#isEndless ||= this.#depth > MAX_NESTING || this.#types.length > MAX_TYPES;
    const at = this.#add({ kind: "refused", why: ENDLESS });
    if (this.#isEndless) return at;
    this.#places.set(type, at);
    this.#depth++;
    const described = this.#describe(type);
    this.#depth--;
    this.#types[at] =
      described.kind === "refused" ? described : { ...described, name: this.#nameOf(type) ?? described.name };
    return at;
  }

  #declarationsOf(symbol: TS.Symbol | undefined): readonly TS.Declaration[] {
    const declarations = symbol ? this.program.declarationsOf(symbol) : [];
    for (const each of declarations) if (!isOfLibrary(each)) this.sources.add(pathOf(each));
    return declarations;
  }

  /** A library's helper, such as `Simplify`, is no name for the user's type. */
  #nameOf(type: TS.Type): string | undefined {
    const { TypeFlags, SymbolFlags } = this.program.ts;
    if (!(type.flags & (TypeFlags.Object | TypeFlags.UnionOrIntersection))) return undefined;
    const symbol = this.program.aliasOf(type) ?? type.getSymbol();
    if (!symbol || !(symbol.flags & (SymbolFlags.TypeAlias | SymbolFlags.Interface | SymbolFlags.Enum))) {
      return undefined;
    }
    const isOwn = this.#declarationsOf(symbol).every((each) => !isOfLibrary(each) && !isInNodeModules(pathOf(each)));
    return isOwn ? symbol.name : undefined;
  }

  #describe(type: TS.Type): Described {
    const { TypeFlags } = this.program.ts;
    const { flags } = type;
    const { intrinsicName } = type as { intrinsicName?: string };
    if (flags & (TypeFlags.Any | TypeFlags.Unknown)) {
      return this.#anything(intrinsicName === "any" || intrinsicName === "unknown");
    }
    if (flags & TypeFlags.Never) return { kind: "union", parts: [] };
    if (flags & TypeFlags.Union) return this.#union(this.program.partsOf(type));
    if (flags & TypeFlags.Intersection) return this.#union([type]);
    if (flags & TypeFlags.Literal) return this.#literal(type as TS.LiteralType, intrinsicName);
    if (flags & TypeFlags.Object) return this.#object(type as TS.ObjectType);
    if (flags & TypeFlags.TemplateLiteral) {
      return {
        kind: "template",
        texts: [...(type as TS.TemplateLiteralType).texts],
        parts: this.#all(this.program.partsOf(type)),
      };
    }
    if (flags & (TypeFlags.String | TypeFlags.Number | TypeFlags.BigInt | TypeFlags.Null | TypeFlags.Undefined)) {
      return { kind: "primitive", primitive: intrinsicName as Primitive };
    }
    if (flags & TypeFlags.ESSymbolLike) return refusal("JSON has no symbols");
    if (flags & TypeFlags.NonPrimitive) return refusal("object does not say which keys it has");
    return refusal(`nothing says which values ${this.program.checker.typeToString(type)} has`);
  }

  #all(types: readonly TS.Type[]): number[] {
    return types.map((each) => this.#place(each));
  }

  #anything(mayBeMeant: boolean): Described {
    const why = this.whyBroken();
    if (mayBeMeant && !why) return { kind: "primitive", primitive: "unknown" };
    const fix = "Run tsc, and correct what it reports. If the type comes from a generated client, generate that first.";
    return { kind: "refused", why: why ?? { text: "TypeScript cannot work its type out", cause: "import", fix } };
  }

  #literal(type: TS.LiteralType, intrinsicName: string | undefined): Described {
    const { TypeFlags } = this.program.ts;
    const value = type.value as TS.LiteralType["value"] | bigint | boolean | undefined;
    if (type.flags & TypeFlags.BooleanLiteral) {
      return { kind: "literal", value: value === true || intrinsicName === "true" };
    }
    if (typeof value === "object") {
      return { kind: "literal", value: (value.negative ? "-" : "") + value.base10Value, isBigInt: true };
    }
    if (typeof value === "bigint") return { kind: "literal", value: String(value), isBigInt: true };
    const [member] = type.flags & TypeFlags.EnumLiteral ? this.#declarationsOf(type.getSymbol()) : [];
    return { kind: "literal", value: value!, member: member && nameOf(member) };
  }

  /** `Ruled` has put its rules on each member. Those that share the outermost are taken together again. */
  #union(members: readonly TS.Type[]): Described {
    const { TypeFlags } = this.program.ts;
    const pieces = members.map((each) =>
      each.flags & TypeFlags.Intersection ? [...this.program.partsOf(each)] : [each],
    );
    return this.#unionOf(pieces);
  }

  /** Each member is the parts of an intersection. */
  #unionOf(members: TS.Type[][]): Described {
    const groups = new Map<TS.Type | undefined, TS.Type[][]>();
    for (const pieces of members) {
      const last = pieces.length > 1 ? pieces.findLast((each) => this.#rulesIn(each)) : undefined;
      groups.set(last, [...(groups.get(last) ?? []), pieces.filter((each) => each !== last)]);
    }
    const parts = [...groups].flatMap(([mark, group]) => {
      if (mark) return this.#add({ kind: "ruled", type: this.#add(this.#unionOf(group)), rules: this.#rulesOf(mark) });
      const halves = group.filter(([only, other]) => !other && only!.flags & this.program.ts.TypeFlags.BooleanLiteral);
      const others = halves.length === 2 ? group.filter((each) => !halves.includes(each)) : group;
      return [
        ...(others === group ? [] : [this.#add({ kind: "primitive", primitive: "boolean" })]),
        ...others.map((each) =>
          each[1] ? this.#add({ kind: "intersection", parts: this.#all(each) }) : this.#place(each[0]!),
        ),
      ];
    });
    return this.#withEnumName(this.#inEnumOrder(parts, members), members);
  }

  /** All of an enum's members are that enum, though TypeScript forgets its name beside `null`, or after `E[keyof E]`. */
  #withEnumName(parts: number[], members: TS.Type[][]): Described {
    const declared = this.#enumMembers(parts, members);
    const owner = declared[0]?.node.parent as TS.EnumDeclaration | undefined;
    const isWhole =
      owner?.members.length === declared.length &&
      declared.every(({ node }) => inSourceOrder(node.parent, owner) === 0);
    if (!isWhole || isInNodeModules(pathOf(owner))) return { kind: "union", parts };
    const whole: Described = { kind: "union", name: nameOf(owner), parts: parts.slice(0, declared.length) };
    const others = parts.slice(declared.length);
    return others.length > 0 ? { kind: "union", parts: [this.#add(whole), ...others] } : whole;
  }

  /** `sortUnions` leaves an enum's members in the order that they come in. */
  #inEnumOrder(parts: number[], members: TS.Type[][]): number[] {
    const declared = this.#enumMembers(parts, members).sort((a, b) => inSourceOrder(a.node, b.node));
    return [...new Set([...declared.map(({ at }) => at), ...parts])];
  }

  #enumMembers(parts: number[], members: TS.Type[][]): { at: number; node: TS.Node }[] {
    return members.flatMap(([type]) => {
      const [node] = type!.flags & this.program.ts.TypeFlags.EnumLiteral ? this.#declarationsOf(type!.getSymbol()) : [];
      const at = this.#places.get(type!);
      return node && parts.includes(at!) ? [{ at: at!, node }] : [];
    });
  }

  #rulesIn(type: TS.Type): TS.Symbol | undefined {
    return type.flags & this.program.ts.TypeFlags.Object
      ? this.program.checker.getPropertyOfType(type, RULES_KEY)
      : undefined;
  }

  #rulesOf(mark: TS.Type): number {
    return this.#typeOf(this.#rulesIn(mark)!, true);
  }

  /** To syntax, `undefined` is no part of an optional key's type. */
  #typeOf(symbol: TS.Symbol, optional: boolean): number {
    const type = this.program.checker.getTypeOfSymbol(symbol);
    return optional ? this.#present(type) : this.#place(type);
  }

  #present(type: TS.Type): number {
    const { TypeFlags } = this.program.ts;
    if (!(type.flags & TypeFlags.Union)) return this.#place(type);
    return this.#add(this.#union(this.program.partsOf(type).filter(({ flags }) => !(flags & TypeFlags.Undefined))));
  }

  #object(type: TS.ObjectType): Described {
    const { checker, ts } = this.program;
    const isReference = (type.objectFlags & ts.ObjectFlags.Reference) !== 0;
    const given = (): readonly TS.Type[] => (isReference ? checker.getTypeArguments(type as TS.TypeReference) : []);
    if (checker.isTupleType(type)) return this.#tuple(this.program.targetOf(type) as TS.TupleType, given());
    const symbol = type.getSymbol();
    const declarations = this.#declarationsOf(symbol);
    if (type.getCallSignatures().length + type.getConstructSignatures().length > 0) return refusal(NO_FUNCTIONS);
    const node = declarations.find(({ kind }) => kind === ts.SyntaxKind.ClassDeclaration);
    if (node) {
      const count = (node as TS.ClassDeclaration).typeParameters?.length ?? 0;
      return { kind: "class", declared: declarationOf(node), parts: this.#all(given().slice(0, count)) };
    }
    const isGlobal =
      symbol !== undefined && (symbol.flags & ts.SymbolFlags.Interface) !== 0 && declarations.some(isOfLibrary);
    if (isGlobal && BUILT_IN.test(symbol.name)) {
      return {
        kind: "built-in",
        global: symbol.name,
        parts: this.#all(given().slice(0, /Map$/.test(symbol.name) ? 2 : 1)),
      };
    }
    const properties = checker.getPropertiesOfType(type);
    const isInstalled = declarations.some((each) => isInNodeModules(pathOf(each)));
    if ((isGlobal || isInstalled) && properties.some(({ flags }) => flags & ts.SymbolFlags.Method)) {
      const what = isGlobal ? "a global type" : "a library's type with methods";
      return refusal(`${symbol!.name} is ${what}, and its values have no form in JSON that is known here`);
    }
    return this.#keyed(type, properties, declarations.some(makesRows));
  }

  #tuple({ elementFlags, readonly: isReadonly }: TS.TupleType, given: readonly TS.Type[]): Described {
    const { ElementFlags } = this.program.ts;
    const rest = elementFlags.findIndex((flags) => flags & ElementFlags.Variable);
    if (rest >= 0 && rest < elementFlags.length - 1) {
      return refusal("only a tuple that ends in a plain array can be read");
    }
    const fixed = rest < 0 ? elementFlags : elementFlags.slice(0, rest);
    return {
      kind: "tuple",
      parts: fixed.map((flags, at) =>
        flags & ElementFlags.Optional ? this.#present(given[at]!) : this.#place(given[at]!),
      ),
      required: fixed.filter((flags) => flags & ElementFlags.Required).length,
      rest: rest < 0 ? undefined : this.#place(given[rest]!),
      isReadonly,
    };
  }

  #keyed(type: TS.Type, all: TS.Symbol[], isRow: boolean): Described {
    const named = all.filter(({ escapedName, name }) => name !== RULES_KEY && !String(escapedName).startsWith("__@"));
    const signatures = this.program.checker.getIndexInfosOfType(type);
    const isRuled = all.some(({ name }) => name === RULES_KEY);
    const isEmpty = named.length + signatures.length === 0;
    if (all.length > named.length + Number(isRuled)) {
      return isEmpty ? { kind: "brand" } : refusal("JSON has no symbols");
    }
    const object: Described = {
      kind: "object",
      properties: this.#inOrder(type, named).map(([symbol, declaration]) => this.#property(symbol, declaration, isRow)),
      signatures: signatures.map((info) => [
        this.#place(info.keyType),
        this.#place((info as { valueType?: TS.Type }).valueType ?? info.type),
      ]),
    };
    if (!isRuled) return object;
    // An intersection with `unknown` leaves only the rules.
    const bare = isEmpty ? this.#anything(true) : object;
    return { kind: "ruled", type: this.#add(bare), rules: this.#rulesOf(type) };
  }

  /** A row's keys have no declarations of their own, so they borrow those of its table. An interface's bases come first. */
  #inOrder(type: TS.Type, symbols: TS.Symbol[]): [TS.Symbol, TS.Declaration | undefined][] {
    const { checker } = this.program;
    const table = this.#table?.row === type ? checker.getTypeAtLocation(this.#table.node) : undefined;
    const declared = symbols.map((symbol): [TS.Symbol, TS.Declaration | undefined] => [
      symbol,
      this.#declarationsOf(symbol)[0] ??
        this.#declarationsOf(table && checker.getPropertyOfType(table, symbol.name))[0],
    ]);
    const holders = this.#holdersOf(type);
    const rank = (node: TS.Node): number => holders.indexOf(node.parent);
    const isDeclared = declared.every(([, node]) => node);
    return declared.sort(([one, first], [other, second]) => {
      const order = isDeclared ? rank(first!) - rank(second!) || inSourceOrder(first!, second!) : 0;
      return order || compare(one.name, other.name);
    });
  }

  #holdersOf(type: TS.Type): TS.Node[] {
    const { checker, ts } = this.program;
    const symbol = type.getSymbol();
    if (!symbol || !(symbol.flags & ts.SymbolFlags.Interface)) return [];
    const bases = checker.getBaseTypes(checker.getDeclaredTypeOfSymbol(symbol) as TS.InterfaceType);
    return [...bases.flatMap((base) => this.#holdersOf(base)), ...this.#declarationsOf(symbol)];
  }

  #property(symbol: TS.Symbol, declaration: TS.Declaration | undefined, isRow: boolean): DescribedProperty {
    const { SymbolFlags, SyntaxKind } = this.program.ts;
    if (this.#depth === 1 && this.#types.length <= MAX_TYPES) this.#isEndless = false;
    const optional = (symbol.flags & SymbolFlags.Optional) !== 0;
    const holder = declaration?.kind === SyntaxKind.Parameter ? declaration.parent.parent : declaration?.parent;
    const named: TS.NamedDeclaration | undefined = declaration;
    return {
      key: symbol.name,
      type: symbol.flags & SymbolFlags.Method ? this.#add(refusal("it is a method")) : this.#typeOf(symbol, optional),
      optional,
      readonly: this.program.isReadonly(symbol),
      numeric: named?.name?.kind === SyntaxKind.NumericLiteral || undefined,
      doc: declaration && docOf(declaration),
      owner: holder?.kind === SyntaxKind.ClassDeclaration ? declarationOf(holder) : undefined,
      codec: symbol.name === "sentAs" && declaration ? queriedBy(declaration) : undefined,
      isColumn: isRow || (declaration && isPrismaColumn(declaration)) || undefined,
    };
  }
}

const declarationOf = (node: TS.Node): Declaration => ({
  path: resolve(pathOf(node)),
  name: nameOf(node) ?? "default",
});
