/** What gets generated. Both emitters print this and decide nothing themselves. */
import type * as t from "@babel/types";
import type { Literal } from "../syntax/made-nodes";
import type {
  ClassDeclaration,
  ClassReference,
  FileDeclaration,
  Mapping,
  Member,
  MemberUse,
  UserFunction,
} from "./declaration";
import type { Container, FieldType } from "./field-types";
import type { GeneratedMember } from "./generated-members";
import type { FieldEntry, Parser } from "./parser";
import type { Nesting } from "./role-nesting";
import type { KnownClass, Role, RoleDeclaration } from "./roles";
import type { ValidationOptions } from "./rules";
import type { Union } from "./unions";

export interface FileModel {
  declaration: FileDeclaration;
  families: Family[];
  unions: Union[];
}

/** A marked class and its variants. A class with `@reflect` alone is a family of one, with no converters. */
export interface Family {
  declaration: ClassDeclaration;
  self: FamilyClass;
  /** Self, then the variants as declared. */
  classes: FamilyClass[];
  members: Map<string, Member>;
  /** The members that take part in conversion, in declaration order. */
  fields: Member[];
  /** The field behind each setter that self's own methods could call. */
  setterFields: Map<string, Member>;
  traits: Trait[];
}

export interface FamilyClass {
  name: string;
  nameNode: t.Node;
  isSelf: boolean;
  role?: RoleDeclaration;
  /** It is a view that has `for` in the place of `from`. */
  needsContext?: boolean;
  /** It or a class in it has a `check`, so it has `for` in the place of `parse`. */
  hasChecks?: boolean;
  /** Its checker, or one that it calls, may put rules off: for their context, or for the stored row. */
  defers?: boolean;
  /** It is a patch with such rules of its own. */
  readsRow?: boolean;
  /** It is a view that has `with` in the place of `from`. */
  hasHoles?: boolean;
  /** What a class that nests it knows of it. */
  known: () => KnownClass;
  partial: boolean;
  /** The keys that `pick` lists for it. Absent if it is no allow-list. */
  picked?: Set<string>;
  /** Why nothing that builds this class is generated. */
  unbuildable?: string;
  /** Its constructor is generated and takes the fields. Otherwise it is the user's, and they are assigned after it. */
  generatedConstructor: boolean;
  decorators: t.Expression[];
  fields: Map<Member, Field>;
  /** Every member that exists on the class at run time. */
  members: Set<Member>;
  /** The instance properties, in declaration order. */
  slots: Map<Member, Slot>;
  /** One for each class that can be built from this one, itself included. */
  conversions: Map<FamilyClass, Conversion>;
  /** On a partial variant: what `applyTo` writes to each class. */
  patches: Map<FamilyClass, Step[]>;
  reflection?: ReflectedField[];
  /** Present if it is validated. */
  validation?: ValidationOptions;
  /** It is validated, but abstract or generic. So it has no `parse`, and its rules are for its subclasses. */
  isOnlyBase: boolean;
  parser?: Parser;
  /** The methods, statics and types that it is given. */
  generated: GeneratedMember[];
}

/** A field as one class has it. */
export interface Field {
  member: Member;
  owner: FamilyClass;
  /** `Team.players`, for run-time errors. */
  label: string;
  key: string;
  keyNode: t.Node;
  optional: boolean;
  hasDefault: boolean;
  /** `of` and `from` demand a value. */
  required: boolean;
  /** `intoYDefaults` takes it. */
  positional: boolean;
  /** `null` counts as no value. */
  dropsNull: boolean;
  type: FieldType;
  mapping?: Mapping;
  /** The records, maps and sets around the nested values, from the outside in. */
  containers: Container[];
  /** There is no array or container around its nested value. */
  holdsOne: boolean;
  /** In a variant with a role: where the classes that `nestedIn` names stand. */
  nesting?: () => Nesting;
  /** In a `@boilermates` family: the role of the nested variant. */
  nestedRole?: Role;
  /** The family class whose `of` builds this field's value. */
  builtBy?: ClassReference;
  /** Present if its class has a parser. */
  entry?: FieldEntry;
  setter?: string;
  /** What `@partial` adds to the member's own decorators. */
  extraDecorators: t.Expression[];
}

export interface Slot {
  member: Member;
  field?: Field;
  /** It stays a class field with its initialiser, rather than being assigned by a generated constructor. */
  inPlace: boolean;
  /** It is declared empty, to hold its place among the keys until the constructor assigns it. */
  placeholder: boolean;
  /** What a generated constructor assigns to it. */
  assigned: "nothing" | "default" | "value" | "value or default";
  /** It is a class field on a variant, so where it gets no value its key has to be deleted. */
  deletedIfEmpty: boolean;
  /** The properties that its initialiser reads as it runs. */
  reads: Member[];
  /** Its initialiser reads a field that a bare `new X()` leaves empty. */
  needsValues: boolean;
}

export interface Conversion {
  source: FamilyClass;
  target: FamilyClass;
  /** One for each field of the target. */
  steps: Step[];
  /** The steps that take an argument. */
  missing: Step[];
  /** Present if the source is a structural self, which may be any object. */
  row?: Row;
}

/** What a conversion needs of an object that stands for self. */
export interface Row {
  /** The members that it must have, each with the nested class that converts it if only that class reads it. */
  needs: Map<Member, ClassReference | undefined>;
  /** Those among them that a getter or a computed function reads. */
  readByCode: Set<Member>;
  /** The places where it does. */
  uses: MemberUse[];
  /** The fields whose code does not show what it reads of the row. */
  unknownReads: Field[];
  /** User code reads what only a real instance is sure to have, such as a private field. */
  needsInstance: boolean;
  /** The steps whose code calls self's methods. They run on an object with self's prototype. */
  withMethods: Set<Step>;
  /** What that object is given: fields of self, and keys that only a base class declares. */
  lentFields: Member[];
  lentKeys: string[];
}

/** How one field of a target gets its value. */
export interface Step {
  target: Field;
  source?: Field;
  computed?: UserFunction;
  /** The value comes from self's getter. */
  getter?: true;
  /** Applied first, to reach the declared type. */
  back?: Mapping;
  /** Applied next, to leave it. */
  to?: Mapping;
}

export interface Trait {
  member: Member;
  /** `Amount`, for `HasAmount` and `HasNoAmount`. */
  suffix: string;
  setter?: string;
  lacking: FamilyClass[];
}

export interface ReflectedField {
  field: Field;
  name: string;
  nameNode: t.Node;
  /** Its key in `Field`. */
  constant: string;
  meta: Map<string, Literal>;
  flatten?: ClassReference;
  /** The flattened value may be absent. */
  nullable: boolean;
}
