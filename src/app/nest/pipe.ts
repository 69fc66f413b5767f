/** `boilermates.macro/nest/pipe`. It runs in the application, so it loads nothing of the compiler. */
import type { ArgumentMetadata, PipeTransform, ValidationPipeOptions } from "@nestjs/common";
import type { Issue } from "../../runtime/parsers/protocol";
import { classOf, DecoratorPipe, hasDecorators, isClassValidatorInUse } from "./class-validator";
import { type AnyIssue, type Class, type Described, isOurs, ownStandardOf, standardOf } from "./classes";
import { removePrototypeKeys } from "./prototype-keys";
import { refusalOf } from "./refusals";

export interface ParsePipeOptions extends ValidationPipeOptions {
  /** About how many characters the messages of one refusal may take. Default: 1,000,000. */
  maxErrorMessagesLength?: number;
  /** Makes the exception for what `parse` refused. Without it, `exceptionFactory` gets that in class-validator's shape. */
  issuesFactory?: (
    issues: { path: (string | number)[]; code: string; message: string }[],
    argument: ArgumentMetadata,
  ) => unknown;
  /** Says that an argument which nothing here would check is meant, as where it has a pipe of its own. */
  allowUnchecked?: (argument: ArgumentMetadata) => boolean;
}

/** What TypeScript records for a type that is no class of the user's. */
const BUILT_IN: unknown[] = [undefined, Object, Array, String, Number, Boolean, BigInt, Date, Buffer];

/**
 * Use it in place of `ValidationPipe`, whose options it takes. It parses each argument whose type is a validated class,
 * hands class-validator's classes to `ValidationPipe`, and lets no body through unchecked.
 */
export class ParsePipe implements PipeTransform {
  private readonly options: ValidationPipeOptions;
  private readonly issuesFactory: ParsePipeOptions["issuesFactory"];
  private readonly allowUnchecked: ParsePipeOptions["allowUnchecked"];
  private decoratorPipe: DecoratorPipe | undefined;

  constructor({ issuesFactory, allowUnchecked, ...options }: ParsePipeOptions = {}) {
    this.options = options;
    this.issuesFactory = issuesFactory;
    this.allowUnchecked = allowUnchecked;
    // Nest ends the process if class-transformer is missing, which had better be now than during a request.
    if (isClassValidatorInUse()) this.decorators();
  }

  async transform(value: unknown, argument: ArgumentMetadata): Promise<unknown> {
    const type = this.options.expectedType ?? argument.metatype;
    const { schema } = argument as { schema?: unknown };
    if (argument.type === "custom" && !this.options.validateCustomDecorators) return value;
    if (schema !== undefined) return this.parse(value, schema, argument);
    // Nest 12 calls `@RawBody()` a body.
    if (Buffer.isBuffer(value) ? type === Buffer || type === Object : type === Buffer && value === undefined) {
      return value;
    }

    const isOurClass = isOurs(standardOf(type));
    if (argument.type === "custom" && standardOf(type)?.view) return value;
    // One part of a path is text. A pipe that comes later looks the entity up.
    if (argument.type === "param" && argument.data && isOurClass) return value;
    if (ownStandardOf(type)) return this.parse(value, type, argument);
    if (isOurClass) throw misuse(argument, subclassFault(type!));
    if (type && hasDecorators(type)) return this.decorators().transform(value, argument);

    const isWholeClass = argument.type !== "custom" && !argument.data && !BUILT_IN.includes(type);
    if ((argument.type === "body" || isWholeClass) && !this.allowUnchecked?.(argument)) {
      throw misuse(
        argument,
        `${uncheckedFault(type)} If that is meant, say so with ParsePipe's option allowUnchecked.`,
      );
    }
    if (this.decoratorPipe) return this.decoratorPipe.transform(value, argument);
    return this.options.transform ? DecoratorPipe.converted(value, argument) : value;
  }

  private async parse(value: unknown, schema: unknown, argument: ArgumentMetadata): Promise<unknown> {
    const standard = standardOf(schema);
    if (!standard) throw misuse(argument, "its schema is neither a validated class nor a Standard Schema.");
    if (standard.view) throw misuse(argument, viewFault(standard));
    if (typeof schema === "function" && isOurs(standard) && !ownStandardOf(schema)) {
      throw misuse(argument, subclassFault(schema as Class));
    }
    const isUnderName = argument.type === "query" && argument.data && isOurs(standard);
    const given = isUnderName && typeof value === "string" ? objectIn(value) : value;
    removePrototypeKeys(given, standard);
    const result = await standard.validate(given);
    if (result.issues) {
      const issues = result.issues.map(asIssue);
      throw await (this.issuesFactory?.(issues, argument) ?? refusalOf(issues, argument, this.options));
    }
    for (const each of isOurs(standard) ? [result.value].flat() : []) {
      if (hasDecorators(classOf(each))) await this.decorators().check(each);
    }
    return result.value;
  }

  private decorators(): DecoratorPipe {
    return (this.decoratorPipe ??= new DecoratorPipe(this.options));
  }
}

/** Text that is no JSON is left for the class to refuse. */
function objectIn(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

/** Another library's may have no path or code, and objects in its path. */
function asIssue({ path = [], message, code }: AnyIssue): Issue {
  return {
    path: Array.from(path, (step) => (typeof step === "object" ? step.key : step)),
    code: typeof code === "string" ? code : "schema",
    message,
  };
}

/** The program's fault and not the client's, so Nest logs it and answers 500. */
function misuse({ type, data }: ArgumentMetadata, fault: string): TypeError {
  const name = { body: "@Body", query: "@Query", param: "@Param", custom: "" }[type];
  const subject = name ? `this ${name}(${data ? JSON.stringify(data) : ""})` : "this argument";
  return new TypeError(`ParsePipe cannot check ${subject}: ${fault}`);
}

const viewFault = ({ title = "its schema" }: Described): string =>
  `${title} is a view, which runs no rules. Declare an input for what a client sends.`;

const subclassFault = ({ name }: Class): string =>
  `${name} extends a validated class, whose parse knows nothing of it. Mark ${name} @validated too.`;

function uncheckedFault(type: Class | undefined): string {
  if (type === undefined) return "it has no type at run time. Turn emitDecoratorMetadata on.";
  if (type === Array) return "an array does not say what it holds at run time. Use the listSchema of an input.";
  if (type === Object || type === Function) {
    return "its type is no class at run time. Name one class, and do not import it with `import type`.";
  }
  if (BUILT_IN.includes(type)) return `nothing checks a ${type.name}. Take the whole body as an input.`;
  return `${type.name} is not an input, a patch or @validated, and has none of class-validator's decorators.`;
}
