/** What a file says, before any rule is applied. Nodes are kept to locate errors and to copy the user's code. */
import type * as t from "@babel/types";
import type { Literal } from "../syntax/made-nodes";
import type { Inheritance } from "./inheritance";
import type { KnownClass, NestedClass, RoleDeclaration } from "./roles";
import type { Rule, ValidationOptions } from "./rules";
import type { Reason, Reference, Sight, Type } from "./types";

export interface Named {
  name: string;
  node: t.Node;
}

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
  unions: UnionDeclaration[];
  bindings: Map<string, Binding>;
  /** The imported names that generated code needs as values. Reading a type may add to them, and to `bindings`. */
  classImports: ReadonlySet<string>;
  /** What a class's name stands for, as far as warnings may look. */
  consult: (name: t.Node) => Type;
  /** The one among `packages` that a function of the project's is built on, as far as warnings may look. */
  wrappedPackage: (name: string, packages: string[]) => string | undefined;
  /** The classes with roles in the files that it imports, as far as warnings may look, with the types of their rows. */
  importedRows: () => KnownRow[];
  /** The names in `export { … }` lists. */
  listedExports: Map<string, t.Node>;
  /** Every name that the file declares or refers to, in any scope. */
  usedNames: Set<string>;
}

/** The type that a class with roles stands for. */
export interface KnownRow {
  name: string;
  type: Type;
  takesFields: boolean;
}

/** The condition that an import asks for, whatever kind of module its file is. */
export type ImportMode = "import" | "require";

/** A top-level name. */
export interface Binding {
  name: string;
  node: t.Node;
  /** More than one where declarations merge. */
  declarations: t.Node[];
  exportedAs: string[];
  /** What a namespace of this name exports. */
  namespaceMembers?: Named[];
  import?: { source: string; imported: string; typeOnly: boolean; mode?: ImportMode };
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
  /** Its base is `fieldsOf`, which is erased. */
  takesFields: boolean;
  /** The types that it `implements` or takes its fields from. */
  rowTypes: (sight: Sight) => Type[];
  /** The base class, if it is given by name. */
  base?: ClassReference;
  /** What its bases give it. */
  inheritanceAt: (sight: Sight) => Inheritance;
  /** Those of its rules, and of its members', that come from a base. */
  inheritedRules: Set<Rule>;
  /** The rules of a base that it cannot have, each as a sentence. */
  inheritanceLosses: string[];
  /** Instance members of base classes in this file. */
  baseKeys: Set<string>;
  ownConstructor?: ConstructorDeclaration;
  /** Why the constructor cannot be called with fields alone. */
  constructorObstacle?: string;
  typeParameters: TypeParameter[];
  members: Member[];
  /** Its index signatures and its bases', as a member whose type has just those. */
  indexed: () => Member | undefined;
  statics: Named[];
  /** The markers on parameter properties. */
  parameterMarkers: t.Decorator[];
  markers: WrittenMarker[];
  /** What `inherited` names, with the markers that it gives each. */
  inherited: { keys: Named[]; markers: t.Expression[] }[];
  boilermates?: t.Node;
  reflect?: t.Node;
  validated?: t.Node;
  /** One that names no class means them all. */
  validations: { classes: Named[]; options: Partial<ValidationOptions> }[];
  /** The rules on the class itself. */
  rules: Rule[];
  doc?: string;
  variants: Named[];
  /** The first `input`, `patch` or `view`. */
  roleMarker?: t.Node;
  roles: RoleDeclaration[];
  /** What nesting needs to know of one of its classes. */
  known: (name: string) => KnownClass;
  /** What a name of this file stands for as a type. Asking opens the file that declares it. */
  follow: (reference: ClassReference) => Type;
  /** The option as it is written. */
  setters?: boolean;
  structural: boolean;
  picks: { classes: Named[]; keys: ListedKey[] }[];
  selfOnly: string[];
  partials: { classes: Named[]; decorators: t.Expression[] }[];
  decorators: DecoratorUse[];
}

export interface ListedKey extends Named {
  /** It is written with a `?`. */
  isOptional?: boolean;
  /** The variants whose lists it comes through, the nearest first. */
  via?: Named[];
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
  /** The name that it starts with, and the module that this is imported from. */
  root?: string;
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
  /** It is written with `declare`, so something else gives it its value. */
  ambient: boolean;
  /** It only types a method that an ORM adds, as `declare setKeeper: BelongsToSetAssociationMixin` does. */
  typesMethod: boolean;
  /** It is a getter that some variant picks, and so has as data. */
  pickedGetter: boolean;
  /** An abstract or optional method, which has no code to share. */
  bodiless: boolean;
  initialiser?: t.Expression;
  /** Another constructor parameter that this parameter's default reads. */
  readsParameter?: Named;
  /** From the annotation, or else from the initialiser, as far as this file shows. */
  type: Type;
  typeAt: (sight: Sight) => Type;
  /** Present if a base class declares it. */
  inheritance?: InheritedField;
  /** Present if `fieldsOf` gives the class a field of this key: its type there, which the class may have narrowed. */
  columnType?: () => Type;
  /** class-validator's decorators on it. */
  otherChecks: Named[];
  annotation?: Annotation;
  /** The doc comment's text, without the stars. */
  doc?: string;
  uses: ThisUses;
  /** Present if the return type involves `this`. */
  fluent?: FluentSignature;
  markers: MemberMarkers;
}

export interface InheritedField {
  /** Nothing names it: a validated class takes it unasked. */
  isImplicit: boolean;
  /** Only `pick` names it. */
  isPicked: boolean;
  /** The class that declares it, if that can be read. */
  owner?: string;
  isForeign: boolean;
  /** The base's constructor gives it a value. */
  hasDefault: boolean;
  /** Only `PartialType` makes it optional. */
  isPatched: boolean;
  /** That value is unwanted, since the class is a patch. */
  dropsDefault: boolean;
  /** `intoYDefaults` takes it by position whatever the base says, so an edit there moves no argument. */
  keepsPosition: boolean;
  /** The default, if it is JSON. */
  fallback: () => Literal | undefined;
}

/** A type as it is written. */
export interface Annotation {
  node: t.Node;
  source: string;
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
  inside?: InnerReads;
}

/** The keys that one use reads of a member's value, if that is an object, and if it is an array. Absent if they are not known. */
export interface InnerReads {
  ofObject?: string[];
  ofElements?: string[];
}

export interface FluentSignature {
  /** `this` if nothing else is ever returned, `mixed` if that takes the type checker to tell, or the annotation. */
  returns: "this" | "mixed" | TypeText;
  /** Generic and overloaded methods are spelt out, since `Parameters<>` would flatten them. */
  signatures?: Signature[];
}

export interface Signature {
  typeParameters?: TypeText;
  /** One with no `type` has an inferred one. */
  parameters: { name?: string; rest: boolean; optional: boolean; type?: TypeText }[];
  returns: FluentSignature["returns"];
}

export interface MemberMarkers {
  placements: Placement[];
  overrides: Override[];
  mappings: Mapping[];
  rules: Rule[];
  computed?: ComputedFunction;
  reflection?: FieldReflection;
  /** A placement marker was reported as malformed, so where the member goes is unknown. */
  unreadable?: boolean;
  /** Every marker on the member. */
  all: WrittenMarker[];
}

/** One use of a marker, with what the general checks need to know about it. */
export interface WrittenMarker extends Named {
  /** The classes that it names. */
  classes: Named[];
  rules: MarkerRules;
}

export interface MarkerRules {
  /** The class marker without which it means nothing. */
  needs: "boilermates" | "reflect" | "validated" | "nothing";
  /** The classes that it may name. `holders` and `variant holders` must have the member that it is on. */
  names: "none" | "classes" | "variants" | "holders" | "variant holders";
  /** Whether it may stand twice on one class or member. */
  repeats: "freely" | "never" | OncePerClass;
}

/** Markers that share one of these cannot name the same class. */
export interface OncePerClass {
  problem: (subject: string, className: string) => string;
}

/** How a field differs in some variants. */
export interface Override {
  classes: Named[];
  optional?: boolean;
  /** `null` is taken out of its type. */
  dropsNull?: boolean;
  key?: Named;
}

export interface Placement {
  marker: "onlyIn" | "notIn" | "onlyInSelf";
  classes: Named[];
  node: t.Node;
}

export interface UserFunction {
  expression: t.Expression;
  /** The keys that it reads from its argument. Absent if it may read any. */
  reads?: MemberUse[];
}

export interface ComputedFunction extends UserFunction {
  /** The type of its second parameter, if it may have one. */
  context?: { type: TypeText; /** It is inline, and has no default. */ isDemanded: boolean };
  /** Asking may open the file that declares it. */
  takesContext: () => boolean | Reason;
}

export type Mapping = FunctionMapping | NestedMapping;

export interface FunctionMapping {
  kind: "map";
  classes: Named[];
  to: ComputedFunction;
  back?: UserFunction;
  /** What `to` returns. */
  type: Type;
  typeAt: (sight: Sight) => Type;
  typeText: TypeText;
  /** The return type, where `to` is inline. */
  annotation?: t.Node;
}

export interface NestedMapping {
  kind: "nested";
  classes: Named[];
  to: ClassReference;
  /** `to`, and the others of its array. */
  variants: ClassReference[];
  /** What they stand for. Asking opens their files. */
  named: () => NestedClass[];
  /** What `to` is, unless `back` shows that it has no role. */
  known: () => KnownClass | undefined;
  back?: ClassReference;
  /** It is stored in a column, and so is no relation. */
  isColumn: boolean;
  /** The key by which a list of patches is merged. */
  by?: Named;
  /** The user stores a patch's `changes`, and does without its `applyTo`. */
  isForChanges: boolean;
  /** Where the field's annotation names `back`. */
  held?: Reference;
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
  meta: Map<string, Literal>;
}

/** One `variantNames` call. */
export interface NameTable {
  call: t.CallExpression;
  entries: { key: string; name: string }[];
  /** A user's own `Object` is in scope at the call. */
  objectShadowed: boolean;
}

/** One `oneOf` call, with the constant that it is given to. */
export interface UnionDeclaration extends Named {
  call: t.CallExpression;
  statement: t.Statement;
  doc?: string;
  /** Asking opens their files. */
  members: () => NestedClass[];
}
