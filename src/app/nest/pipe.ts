/** `boilermates.macro/nest/pipe`. It runs in the application, so it loads nothing of the compiler. */
import { AsyncLocalStorage } from "node:async_hooks";
import type {
  ArgumentMetadata,
  CallHandler,
  ExecutionContext,
  FactoryProvider,
  PipeTransform,
  ValidationPipeOptions,
} from "@nestjs/common";
import type { Issue } from "../../markers/issue.js";
import { translate } from "../messages.js";
import { classOf, DecoratorPipe, hasDecorators, isClassValidatorInUse } from "./class-validator";
import { type AnyIssue, type Class, type Described, isOurs, ownStandardOf, type Parsers, standardOf } from "./classes";
import { removePrototypeKeys } from "./prototype-keys";
import { refusalOf } from "./refusals";

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- it is Express's or Fastify's, with what guards have added
type Request = any;

export interface ParsePipeOptions extends ValidationPipeOptions {
  /** Makes the context of a class that has checks. It may return a promise. */
  context?: (request: Request, execution: ExecutionContext) => unknown;
  /** Finds the stored row of a patch, which is then parsed `against` that. It may return a promise, or nothing. */
  current?: (request: Request, argument: ArgumentMetadata) => unknown;
  /** Chooses the table by which a request's issues are translated, if any. */
  messages?: (request: Request) => Parameters<typeof translate>[1];
  /** About how many characters the messages of one refusal may take. Default: 1,000,000. */
  maxErrorMessagesLength?: number;
  /** Makes the exception for what `parse` refused. Without it, `exceptionFactory` gets that in class-validator's shape. */
  issuesFactory?: (issues: (Omit<Issue, "code"> & { code: string })[], argument: ArgumentMetadata) => unknown;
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
  private readonly perRequest: Pick<ParsePipeOptions, "context" | "current" | "messages">;
  private readonly executions = new AsyncLocalStorage<ExecutionContext>();
  private decoratorPipe: DecoratorPipe | undefined;

  /**
   * For a module's `providers`: one pipe for the whole application, with options that are made of injected services.
   *
   * @example
   * ```ts
   * ParsePipe.providers({
   *   inject: [UsersService],
   *   useFactory: (users: UsersService) => ({ context: (request) => ({ users, user: request.user }) }),
   * });
   * ```
   */
  static providers({
    inject,
    useFactory,
  }: Pick<FactoryProvider<ParsePipeOptions>, "inject" | "useFactory">): FactoryProvider[] {
    const same = (pipe: ParsePipe): ParsePipe => pipe;
    // The tokens are those of `@nestjs/core`, which this package then need not load.
    return [
      {
        provide: ParsePipe,
        inject,
        useFactory: async (...given: unknown[]) => new ParsePipe(await useFactory(...given)),
      },
      { provide: "APP_INTERCEPTOR", inject: [ParsePipe], useFactory: same },
      { provide: "APP_PIPE", inject: [ParsePipe], useFactory: same },
    ];
  }

  constructor({ issuesFactory, allowUnchecked, context, current, messages, ...options }: ParsePipeOptions = {}) {
    this.perRequest = { context, current, messages };
    this.options = options;
    this.issuesFactory = issuesFactory;
    this.allowUnchecked = allowUnchecked;
    // Nest ends the process if class-transformer is missing, which had better be now than during a request.
    if (isClassValidatorInUse()) this.decorators();
  }

  /** Nest shows a pipe no request, so this one is an interceptor too. */
  intercept(execution: ExecutionContext, next: CallHandler): ReturnType<CallHandler["handle"]> {
    return this.executions.run(execution, () => next.handle());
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
    const result = await (await this.validatorOf(schema, standard, argument)).validate(given);
    if (result.issues) {
      const { messages } = this.perRequest;
      const issues = translate(
        result.issues.map((each) => asIssue(isOurs(standard) ? each : { ...each, params: undefined })),
        messages?.(this.requestFor(messages, argument)),
      );
      throw await (this.issuesFactory?.(issues, argument) ?? refusalOf(issues, argument, this.options));
    }
    for (const each of isOurs(standard) ? [result.value].flat() : []) {
      if (hasDecorators(classOf(each))) await this.decorators().check(each);
    }
    return result.value;
  }

  private async validatorOf(schema: unknown, standard: Described, argument: ArgumentMetadata): Promise<Described> {
    const { context, current } = this.perRequest;
    let parsers = schema as Parsers;
    if (standard.for) {
      if (!context) throw misuse(argument, contextFault(standard));
      parsers = standard.for(await context(this.requestFor(context, argument), this.executions.getStore()!));
    }
    if (!current || !isOurs(standard) || !parsers.against) return standardOf(parsers)!;
    const row = await current(this.requestFor(current, argument), argument);
    return standardOf(row === undefined || row === null ? parsers : parsers.against(row))!;
  }

  private requestFor(option: { length: number }, argument: ArgumentMetadata): unknown {
    const execution = this.executions.getStore();
    if (execution || option.length === 0) return execution?.switchToHttp().getRequest();
    throw misuse(
      argument,
      "its options ask for the request. Register it with ParsePipe.providers, or as an interceptor too.",
    );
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
function asIssue({ path = [], message, code, params }: AnyIssue): Issue {
  return {
    path: Array.from(path, (step) => (typeof step === "object" ? step.key : step)),
    code: typeof code === "string" ? (code as Issue["code"]) : "schema",
    message,
    ...(params && { params }),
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

const contextFault = ({ title = "its class" }: Described): string =>
  `${title} has checks. Give ParsePipe the option context, which may be () => undefined if they need none.`;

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
