/** What a file says, before any rule is applied. Nodes are kept to locate errors and to copy the user's code. */
import type * as t from "@babel/types";

export interface Named {
  name: string;
  node: t.Node;
}

export type Literal = string | number | boolean | null | Literal[] | Map<string, Literal>;

/** A type that the companion has to spell out, with the top-level names that it mentions. */
export interface TypeText {
  text: string;
  /** In text order, each with its offset in `text`. */
  mentions: (Named & { offset: number })[];
}

export interface FileDeclaration {
  typescript: boolean;
  /** The imports of this package, which are erased. */
  markerImports: t.Node[];
  classes: ClassDeclaration[];
  nameTables: NameTable[];
  bindings: Map<string, Binding>;
  /** The names in `export { … }` lists. */
  listedExports: Map<string, t.Node>;
  /** Every name that the file declares or refers to, in any scope. */
  usedNames: Set<string>;
}

/** A top-level name. */
export interface Binding {
  name: string;
  node: t.Node;
  /** More than one where declarations merge. */
  declarations: t.Node[];
  exportedAs: string[];
  /** What a namespace of this name exports. */
  namespaceMembers?: Named[];
  import?: { source: string; imported: string; typeOnly: boolean };
  /** Present if the name is only a type alias or an interface, which the companion can repeat. */
  asType?: TypeText;
}

export interface ClassDeclaration {
  name: string;
  node: t.Class;
  /** Where errors about the class as a whole point. */
  nameNode: t.Node;
  topLevel: boolean;
  /** The `annotate(...)` statement that carries the markers, if decorators do not. */
  annotation?: t.Statement;
  abstract: boolean;
  hasBase: boolean;
  /** Instance members of base classes in this file. */
  baseKeys: Set<string>;
  ownConstructor?: ConstructorDeclaration;
  /** A constructor parameter that no field can fill. */
  foreignParameter?: string;
  typeParameters: TypeParameter[];
  members: Member[];
  statics: Named[];
  /** The markers on parameter properties. */
  parameterMarkers: t.Decorator[];
  boilermates?: t.Node;
  reflect?: t.Node;
  variants: Named[];
  setters: boolean;
  selfOnly: string[];
  partials: { classes: Named[]; decorators: t.Expression[] }[];
  decorators: DecoratorUse[];
}

export interface ConstructorDeclaration {
  /** The key of each parameter that is a property, by position. */
  parameterKeys: (string | undefined)[];
  uses: ThisUses;
}

export interface TypeParameter {
  name: string;
  node: t.Node;
  isConst: boolean;
  constraint?: TypeText;
  default?: TypeText;
}

/** Somebody else's decorator. */
export interface DecoratorUse {
  expression: t.Expression;
  /** The classes that `attrFor` sends it to. */
  only?: Named[];
  /** The module that it is imported from. */
  source?: string;
}

export type MemberNode = t.ClassBody["body"][number];

/** One declaration in the class body. A getter and its setter, or overloads, are parts of one member. */
export interface MemberPart {
  node: MemberNode;
  decorators: DecoratorUse[];
}

export interface Member {
  key: string;
  keyNode: t.Node;
  keyKind: "plain" | "#private" | "computed";
  kind: "field" | "arrow" | "method" | "accessor";
  origin: "body" | "parameter" | "inherited";
  visibility: "public" | "protected" | "private";
  parts: MemberPart[];
  /** What `attrFor` adds to a field that is not declared in the class body. */
  looseDecorators: DecoratorUse[];
  optional: boolean;
  readonly: boolean;
  /** An abstract or optional method, which has no code to share. */
  bodiless: boolean;
  initialiser?: t.Expression;
  /** Another constructor parameter that this parameter's default reads. */
  readsParameter?: Named;
  type?: FieldType;
  /** The doc comment's text, without the stars. */
  doc?: string;
  uses: ThisUses;
  /** Present if the return type involves `this`. */
  fluent?: FluentSignature;
  markers: MemberMarkers;
}

export interface FieldType {
  node: t.Node;
  text: string;
  /** It names `undefined`, or a type that might stand for it. */
  mayHoldUndefined: boolean;
}

export interface ThisUses {
  members: MemberUse[];
  /** Where `this` is handed on or `super` is used, so that what it reaches is unknown. */
  escape?: t.Node;
  /** A `#name` of another object, which only code inside self can spell. */
  foreignPrivate?: t.Node;
}

export interface MemberUse {
  key: string;
  node: t.Node;
  /** Inside a callback that is stored rather than run straight away. */
  deferred: boolean;
}

export interface FluentSignature {
  /** `this` if nothing else is ever returned, `mixed` if that takes the type checker to tell, or the annotation. */
  returns: "this" | "mixed" | TypeText;
  /** Generic and overloaded methods are spelt out, since `Parameters<>` would flatten them. */
  signatures?: { head: TypeText; returns: "this" | "mixed" | TypeText }[];
}

export interface MemberMarkers {
  placements: Placement[];
  optionalIn: Named[];
  requiredIn: Named[];
  renames: { classes: Named[]; key: Named }[];
  mappings: Mapping[];
  computed?: UserFunction;
  reflection?: FieldReflection;
  /** A placement marker was reported as malformed, so where the member goes is unknown. */
  unreadable?: boolean;
  /** Every marker on the member. */
  all: Named[];
}

export interface Placement {
  marker: "onlyIn" | "notIn" | "onlyInSelf";
  classes: Named[];
  node: t.Node;
}

export interface UserFunction {
  expression: t.Expression;
}

export type Mapping = FunctionMapping | NestedMapping;

export interface FunctionMapping {
  kind: "map";
  classes: Named[];
  to: UserFunction;
  back?: UserFunction;
  /** What `to` returns. */
  type: TypeText;
  typeNode?: t.Node;
}

export interface NestedMapping {
  kind: "nested";
  classes: Named[];
  to: ClassReference;
  back?: ClassReference;
  /** The class's name in the field's annotation. */
  element?: t.Node;
  /** The field's annotation with the variant in that place. */
  typeText?: string;
}

/** A class named by the user, such as `Address` or `models.Address<T>`. */
export interface ClassReference {
  path: string[];
  node: t.Node;
  typeArguments?: TypeText;
  /** The source does not show whether it takes any, so the type checker has to work them out. */
  argumentsUnknown?: boolean;
}

export interface FieldReflection {
  node: t.Node;
  skip: boolean;
  rename?: Named;
  flatten?: ClassReference;
  /** The flattened field's type admits `null` or `undefined`. */
  nullable: boolean;
  meta: Map<string, Literal>;
}

/** One `variantNames` call. */
export interface NameTable {
  call: t.CallExpression;
  entries: { key: string; name: string }[];
  /** A user's own `Object` is in scope at the call. */
  objectShadowed: boolean;
}
