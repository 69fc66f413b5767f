/** The side of `ParsePipe` that is class-validator's. Nothing here loads that package unless the application has. */
import {
  type ArgumentMetadata,
  type ValidationError,
  ValidationPipe,
  type ValidationPipeOptions,
} from "@nestjs/common";
import { type Class, isOurs, standardOf } from "./classes";

interface Storage {
  getTargetValidationMetadatas(target: Class, schema: undefined, always: boolean, strictGroups: boolean): Rule[];
}

interface Rule {
  type: string;
  propertyName: string;
}

/** Where every copy of class-validator keeps what its decorators said. */
const storage = (): Storage | undefined =>
  (globalThis as { classValidatorMetadataStorage?: Storage }).classValidatorMetadataStorage;

export const isClassValidatorInUse = (): boolean => storage() !== undefined;

const rules = new WeakMap<Class, Rule[]>();

/** Each look-up scans the rules of every class, so it is made once. */
function rulesOf(type: Class): Rule[] {
  if (!rules.has(type)) rules.set(type, storage()?.getTargetValidationMetadatas(type, undefined, true, false) ?? []);
  return rules.get(type)!;
}

export const hasDecorators = (type: Class): boolean => rulesOf(type).length > 0;

/** Not `value.constructor`, which a client can send. */
export function classOf(value: unknown): Class {
  const type = (Object.getPrototypeOf(value) as object | null)?.constructor;
  return (typeof type === "function" ? type : Object) as Class;
}

/** Its constructor ends the process where class-validator is not installed. */
export class DecoratorPipe extends ValidationPipe {
  constructor(private readonly options: ValidationPipeOptions) {
    super(options);
  }

  /** What `transform: true` does to `@Param("id") id: number`. It needs neither an instance nor the package. */
  static converted(value: unknown, argument: ArgumentMetadata): unknown {
    return this.prototype.transformPrimitive(value, argument);
  }

  /** For an instance that `parse` built. It holds only declared fields, and those need no decorator to stay. */
  async check(instance: unknown): Promise<void> {
    const validator = await this.loadValidator(this.options.validatorPackage);
    const errors = await validator.validate(instance, {
      ...this.validatorOptions,
      whitelist: false,
      forbidUnknownValues: false,
      validationError: { target: false, ...this.validatorOptions.validationError },
    });
    if (errors.length > 0) throw await this.exceptionFactory(errors);
  }

  protected override validate(object: object, options?: object): ValidationError[] | Promise<ValidationError[]> {
    refuseUncheckedParts(object);
    return super.validate(object, options);
  }
}

/** `@Type(() => X)` builds one of our classes without its checks, and `@ValidateNested()` then passes it or empties it. */
function refuseUncheckedParts(root: object): void {
  const places = new Map([[root, classOf(root).name]]);
  for (const [part, place] of places) {
    const type = classOf(part);
    if (isOurs(standardOf(type)) && !hasDecorators(type)) {
      throw new TypeError(
        `${place} holds ${type.name}, whose rules class-validator does not run. ` +
          `Mark ${classOf(root).name} @validated too, or keep class-validator's decorators on ${type.name} until then.`,
      );
    }
    const reach = (child: unknown, path: string): void => {
      if (typeof child === "object" && child && !places.has(child)) places.set(child, path);
    };
    if (Array.isArray(part) || part instanceof Set || part instanceof Map) {
      for (const child of Array.isArray(part) ? Object.values(part) : part.values()) reach(child, place);
    }
    for (const { propertyName } of rulesOf(type).filter((rule) => rule.type === "nestedValidation")) {
      reach((part as Record<string, unknown>)[propertyName], `${place}.${propertyName}`);
    }
  }
}
