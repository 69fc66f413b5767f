/** The type expressions that the printers of one family share. */
import type { ClassReference, Member, TypeText } from "../../model/declaration";
import type { Family, FamilyClass, Field } from "../../model/family";
import { intoName } from "../../model/generated-members";
import { widenedBase } from "../../model/references";
import { roleInput } from "./views";
import type { CompanionScope } from "./scope";
import { stringType, unionOf } from "./text";

export class FamilyTypes {
  /** `<T, K>` */
  readonly typeArguments: string;
  /** `<T, K extends keyof T = keyof T>` */
  readonly typeParameters: string;
  /** The same with `const` modifiers, which only functions and classes allow. */
  readonly functionTypeParameters: string;

  constructor(
    readonly family: Family,
    readonly scope: CompanionScope,
  ) {
    const parameters = family.declaration.typeParameters;
    const list = (items: string[]): string => (items.length > 0 ? `<${items.join(", ")}>` : "");
    const declared = parameters.map(
      ({ name, constraint, default: fallback }) =>
        name +
        (constraint ? ` extends ${this.spell(constraint)}` : "") +
        (fallback ? ` = ${this.spell(fallback)}` : ""),
    );
    this.typeArguments = list(parameters.map(({ name }) => name));
    this.typeParameters = list(declared);
    this.functionTypeParameters = list(
      declared.map((text, index) => (parameters[index]!.isConst ? `const ${text}` : text)),
    );
  }

  spell(type: TypeText): string {
    return this.scope.spell(type, this.family);
  }

  utility(name: string, first: string, second?: string): string {
    return `${this.scope.utility(name, this.family)}<${second === undefined ? first : `${first}, ${second}`}>`;
  }

  instance(owner: FamilyClass): string {
    return this.scope.name(owner.name) + this.typeArguments;
  }

  /** A type in the class's namespace. */
  member(owner: FamilyClass, name: string): string {
    return `${this.scope.name(owner.name)}.${name}${this.typeArguments}`;
  }

  anyOf(classes: FamilyClass[]): string {
    return unionOf(classes.map((owner) => this.instance(owner)));
  }

  pick(owner: FamilyClass, keys: { key: string }[]): string {
    return this.utility("Pick", this.instance(owner), unionOf(keys.map(({ key }) => stringType(key))));
  }

  /** The member's type as the user wrote it. An indexed access reaches protected members too. */
  declared({ key }: Member): string {
    return `${this.instance(this.family.self)}[${stringType(key)}]`;
  }

  /** The declared type, less the `undefined` that a field made required no longer has. */
  declaredIn(field: Field): string {
    const type = this.declared(field.member);
    const dropped = [
      ...(field.member.optional && !field.optional ? ["undefined"] : []),
      ...(field.dropsNull ? ["null"] : []),
    ];
    return dropped.length > 0 ? this.utility("Exclude", type, unionOf(dropped)) : type;
  }

  /** The input that a validated class's schema declares. A subclass's statics must be assignable to those of its base. */
  parserInput(owner: FamilyClass): string {
    const own = roleInput(this, owner);
    const base = owner.isSelf ? widenedBase(this.family) : undefined;
    return base && this.scope.canReach(base)
      ? `${own} & ${this.scope.helper("InputOf")}<typeof ${this.scope.path(base)}, unknown>`
      : own;
  }

  /** An instance that comes from outside. Nothing is known of a generic class's type arguments but their constraints. */
  parsed(owner: FamilyClass): string {
    return this.typeParameters
      ? this.utility("InstanceType", `typeof ${this.scope.name(owner.name)}`)
      : this.instance(owner);
  }

  field(owner: FamilyClass, { key }: Field): string {
    return `${this.instance(owner)}[${stringType(key)}]`;
  }

  /** Another family's class, or a type in its namespace. */
  reference(reference: ClassReference, member?: string): string {
    const typeArguments = reference.typeArguments ? this.spell(reference.typeArguments) : "";
    return this.scope.path(reference) + (member ? `.${member}` : "") + typeArguments;
  }

  /** A nested field's type in the variant. */
  nested(field: Field, variant: ClassReference): string {
    if (!variant.argumentsUnknown || field.nestedRole) return this.#throughArrays(field, this.reference(variant));
    const fallback = this.utility("ReturnType", `typeof ${this.scope.path(variant)}.of`);
    return this.#throughArrays(field, `${fallback}, ${stringType(intoName(this.scope.declaredName(variant)))}`);
  }

  /** What `of` takes for a nested field. */
  nestedInit(field: Field, builder: ClassReference): string {
    if (field.nestedRole) return this.nested(field, builder);
    if (!builder.argumentsUnknown) return this.#throughArrays(field, this.reference(builder, "Init"));
    const parameters = this.utility("Parameters", `typeof ${this.scope.path(builder)}.of`);
    return this.#throughArrays(field, this.utility("NonNullable", `${parameters}[0]`));
  }

  /** What a row must have for a nested field: whatever the nested class's `from` takes alone. */
  nestedSource(field: Field, variant: ClassReference): string {
    return this.#throughArrays(
      field,
      `${this.utility("Parameters", `typeof ${this.scope.path(variant)}.from`)}[0]`,
      this.declared(field.member),
    );
  }

  /** A nested field's type after `toPlain`. A nested class that has none, as self has not, stays as it is. */
  nestedPlain(owner: FamilyClass, field: Field, variant: ClassReference): string {
    const kept =
      variant.argumentsUnknown && !field.nestedRole
        ? this.utility("ReturnType", `typeof ${this.scope.path(variant)}.of`)
        : this.reference(variant);
    return this.#throughArrays(field, `${kept}, "toPlain"`, this.field(owner, field));
  }

  #throughArrays(field: Field, element: string, whole = this.declaredIn(field)): string {
    if (field.containers.length === 0) return `${this.scope.helper("Nested")}<${whole}, ${element}>`;
    return `${this.scope.helper("NestedWithin")}<[${field.containers.map(stringType).join(", ")}], ${whole}, ${element}>`;
  }
}
