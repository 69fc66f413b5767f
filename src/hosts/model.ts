/** `boilermates.macro/model`: a JSON copy of the checked model, for people who write their own generators. */
import type * as Generator from "@babel/generator";
import type { Node } from "@babel/types";
import { spanOf } from "../errors/findings";
import type { Conversion, Family, FamilyClass, Field, FileModel } from "../model/family";
import { publicMethods } from "../model/reflection";
import type { Constraint } from "../model/rules";
import { type Selected, selectionOf } from "../model/selection";
import { analyseSource } from "../pipeline/analyse-source";
import { withoutMark } from "../pipeline/parse";
import { surroundingsOf } from "../project/surroundings";
import { literalValue, stringValue, textOf } from "../syntax/ast";
import type { Literal } from "../syntax/made-nodes";

/** Lines and columns count from 1. */
export interface SourceLocation {
  filename: string;
  line: number;
  column: number;
}

export type MetaValue = string | number | boolean | null | MetaValue[] | { [key: string]: MetaValue };

export interface FieldModel {
  /** The key in this class. */
  key: string;
  /** The key in the source, which is the same for this field in every class of the family. */
  declaredKey: string;
  /** The annotation's source text, or the mapped type's. Absent where the type is inferred. */
  type?: string;
  optional: boolean;
  readonly: boolean;
  hasDefault: boolean;
  /** Present if it is a picked getter in the source. */
  getter?: true;
  /** Present if a base class declares it. */
  inherited?: true;
  /** Present if `fieldsOf` gives it, or `nestedIn` says that it is stored in a column. */
  column?: true;
  /** The key by which `nestedIn` merges its list. */
  by?: string;
  /** Present if `requiredIn` takes `null` out of its type. */
  nullable?: false;
  doc?: string;
  /** In a validated class, the checks that `@rule` adds, in order. Absent if there are none. */
  rules?: RuleModel[];
  /** From `@field({ meta })`. */
  meta: { [key: string]: MetaValue };
  location: SourceLocation;
}

export interface RuleModel {
  /** Such as `minLength`. */
  key: string;
  /** The source text of its value. For a base's rule that is code, it is the call that fetches that. */
  source: string;
  /** Present where that is a string, number or boolean literal. */
  value?: string | number | boolean;
  /** The rule's own `code`, where that is a literal. */
  code?: string;
}

export interface ClassModel {
  name: string;
  isSelf: boolean;
  partial: boolean;
  /** Present if `input`, `patch` or `view` declares it. */
  role?: "input" | "patch" | "view";
  /** Its option of that name. */
  keys?: "snake_case" | "kebab-case" | "PascalCase";
  fromJSON?: true;
  /** Present if it is a view that has `for`. */
  needsContext?: true;
  /** Present if it, or a class that it holds, has a `check`. */
  hasChecks?: true;
  /** Present if it is a view that has `with`. */
  hasHoles?: true;
  /** On a view that has one: what `select` holds, by the keys of self. A relation names the views that read it, if any do. */
  select?: { key: string; relation?: string[] }[];
  /** Present if `pick` makes it an allow-list. */
  picked?: true;
  /** Present if it is validated. */
  validated?: { unknownKeys: "drop" | "reject"; coerce: boolean; missing?: "reject"; rules: RuleModel[] };
  /** On a validated patch: the rules on the class that `against` runs over the stored row. Absent if there are none. */
  against?: RuleModel[];
  /** Why nothing builds this class. Absent if it can be built. */
  unbuildable?: string;
  fields: FieldModel[];
  /** The public methods that the user wrote and this class has. */
  methods: string[];
  location: SourceLocation;
}

export interface ConversionModel {
  from: string;
  to: string;
  /** The fields of the target that the source cannot fill, in the order of the arguments of `intoY`. */
  needs: { key: string; required: boolean }[];
}

export interface FamilyModel {
  /** The name of the marked class. */
  name: string;
  /** Present if the family has that option. */
  structural?: true;
  /** Self, then the variants as declared. A class with `@reflect` alone is a family of one. */
  classes: ClassModel[];
  /** One for each pair of different classes whose target can be built. */
  conversions: ConversionModel[];
}

/**
 * Reads the families that a file declares. It opens the files that their types need, and throws the same located errors as the macro.
 * `filename` decides the language and where imports lead, and appears in locations.
 *
 * @example
 * const [order] = readFamilies(readFileSync("order.ts", "utf8"), "order.ts");
 */
export function readFamilies(source: string, filename: string): FamilyModel[] {
  const { families } = modelOf("readFamilies", source, filename);
  const text = withoutMark(source);
  return families.map((family) => ({
    name: family.self.name,
    ...(family.declaration.structural && { structural: true as const }),
    classes: family.classes.map((owner) => classModel(owner, family, filename, text)),
    conversions: family.classes
      .flatMap(({ conversions }) => [...conversions.values()])
      .filter(({ source, target }) => source !== target)
      .map(conversionModel),
  }));
}

export interface UnionModel {
  /** The name of its constant. */
  name: string;
  /** The classes, as the file names them. */
  members: string[];
  /** Present if they are views: the key of a row that selects one. */
  tag?: string;
  /** Present if some member has checks. */
  hasChecks?: true;
  location: SourceLocation;
}

/** As `readFamilies`, for the file's `oneOf` constants. */
export function readUnions(source: string, filename: string): UnionModel[] {
  return modelOf("readUnions", source, filename).unions.map(({ declaration, members, views, hasChecks }) => ({
    name: declaration.name,
    members: members.map(({ path }) => path.join(".")),
    ...(views && { tag: views.key }),
    ...(hasChecks && { hasChecks }),
    location: locate(declaration.node, filename),
  }));
}

function modelOf(caller: string, source: string, filename: string): FileModel {
  if (typeof source !== "string" || typeof filename !== "string") {
    throw new TypeError(`${caller} takes two strings: the source text and its file name, such as "order.ts".`);
  }
  return analyseSource(source, filename, surroundingsOf(filename)).model;
}

function classModel(owner: FamilyClass, family: Family, filename: string, source: string): ClassModel {
  const ruleModels = (constraints: Constraint[]): RuleModel[] =>
    constraints.filter(({ key }) => key !== "message").map((each) => ruleModel(each, source));
  const { name, isSelf, partial, unbuildable, validation, parser, role } = owner;
  const selection = role?.kind === "view" && selectionOf(owner, family);
  return {
    name,
    isSelf,
    partial,
    ...(role && { role: role.kind }),
    ...(role?.keyCase && { keys: role.keyCase }),
    ...(role?.fromJSON && { fromJSON: true as const }),
    ...(owner.needsContext && { needsContext: true as const }),
    ...(owner.hasChecks && { hasChecks: true as const }),
    ...(owner.hasHoles && { hasHoles: true as const }),
    ...(Array.isArray(selection) && { select: selection.map(selectedModel) }),
    ...(owner.picked && { picked: true as const }),
    ...(unbuildable !== undefined && { unbuildable }),
    ...(validation &&
      role?.kind !== "view" && {
        validated: {
          unknownKeys: validation.rejectsUnknownKeys ? "reject" : "drop",
          coerce: validation.coerces,
          ...(validation.rejectsMissing && { missing: "reject" as const }),
          rules: ruleModels(parser!.rules.flatMap(({ constraints }) => constraints)),
        },
      }),
    ...(parser?.mergedRules[0] && {
      against: ruleModels(parser.mergedRules.flatMap(({ constraints }) => constraints)),
    }),
    fields: [...owner.fields.values()].map((field) =>
      fieldModel(field, filename, ruleModels(field.entry?.constraints ?? [])),
    ),
    methods: publicMethods(owner, family).map(({ key }) => key),
    location: locate(owner.nameNode, filename),
  };
}

function selectedModel(selected: Selected): NonNullable<ClassModel["select"]>[number] {
  if (selected.kind === "column") return { key: selected.key };
  return {
    key: selected.key,
    relation: selected.kind === "views" ? selected.variants.map(({ known }) => known.name) : [],
  };
}

function fieldModel(field: Field, filename: string, rules: RuleModel[]): FieldModel {
  const { key, optional, hasDefault, member, mapping } = field;
  const type = field.type.text;
  return {
    key,
    declaredKey: member.key,
    ...(type !== undefined && { type }),
    optional,
    readonly: member.readonly,
    hasDefault,
    ...(member.pickedGetter && { getter: true as const }),
    ...(member.inheritance && { inherited: true as const }),
    ...((member.columnType ?? (mapping?.kind === "nested" && mapping.isColumn)) && { column: true as const }),
    ...(mapping?.kind === "nested" && mapping.by && { by: mapping.by.name }),
    ...(field.dropsNull && { nullable: false as const }),
    ...(member.doc !== undefined && { doc: member.doc }),
    ...(rules.length > 0 && { rules }),
    meta: plainObject(member.markers.reflection?.meta ?? new Map<string, Literal>()),
    location: locate(member.keyNode, filename),
  };
}

function ruleModel({ key, value, choice, code }: Constraint, source: string): RuleModel {
  const literal = choice ?? literalValue(value);
  return {
    key,
    source:
      typeof value.start === "number"
        ? textOf(value, source)
        : (require("@babel/generator") as typeof Generator).default(value).code,
    ...(literal !== undefined && typeof literal !== "bigint" && { value: literal }),
    ...(code && stringValue(code) !== undefined && { code: stringValue(code) }),
  };
}

function conversionModel({ source, target, missing }: Conversion): ConversionModel {
  return {
    from: source.name,
    to: target.name,
    needs: missing.map(({ target: { key, required } }) => ({ key, required })),
  };
}

function plainObject(entries: Map<string, Literal>): FieldModel["meta"] {
  const plain = (value: Literal): MetaValue =>
    value instanceof Map ? plainObject(value) : Array.isArray(value) ? value.map(plain) : value;
  return Object.fromEntries([...entries].map(([key, value]) => [key, plain(value)]));
}

function locate(node: Node, filename: string): SourceLocation {
  const { line, column } = spanOf(node).start;
  return { filename, line, column: column + 1 };
}
