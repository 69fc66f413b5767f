/** What this folder uses of Nest, so that the package builds without it. An application sees Nest's own types. */
declare module "@nestjs/common" {
  export interface ArgumentMetadata {
    type: "body" | "query" | "param" | "custom";
    metatype?: abstract new (...args: never[]) => unknown;
    data?: string;
  }

  export interface ExecutionContext {
    switchToHttp(): { getRequest(): unknown };
  }

  export interface CallHandler {
    handle(): unknown;
  }

  export interface FactoryProvider<Made = unknown> {
    provide: unknown;
    inject?: unknown[];
    useFactory(this: void, ...given: unknown[]): Made | Promise<Made>;
  }

  export interface PipeTransform {
    transform(value: unknown, argument: ArgumentMetadata): unknown;
  }

  export interface ValidationError {
    property: string;
    constraints?: Record<string, string>;
    children?: ValidationError[];
  }

  export interface ValidationPipeOptions {
    transform?: boolean;
    disableErrorMessages?: boolean;
    errorHttpStatusCode?: number;
    maxErrorMessagesLength?: number;
    errorFormat?: "list" | "grouped";
    exceptionFactory?: (errors: ValidationError[]) => unknown;
    validateCustomDecorators?: boolean;
    expectedType?: ArgumentMetadata["metatype"];
    validatorPackage?: ValidatorPackage;
    validationError?: { target?: boolean; value?: boolean };
  }

  interface ValidatorPackage {
    validate(object: unknown, options?: object): ValidationError[] | Promise<ValidationError[]>;
  }

  export class ValidationPipe implements PipeTransform {
    constructor(options?: ValidationPipeOptions);
    protected validatorOptions: Pick<ValidationPipeOptions, "validationError">;
    protected exceptionFactory: (errors: ValidationError[]) => unknown;
    transform(value: unknown, argument: ArgumentMetadata): Promise<unknown>;
    protected loadValidator(given?: ValidatorPackage): ValidatorPackage | Promise<ValidatorPackage>;
    protected transformPrimitive(value: unknown, argument: ArgumentMetadata): unknown;
    protected validate(object: object, options?: object): ValidationError[] | Promise<ValidationError[]>;
  }

  export interface INestApplication {
    init(): Promise<this>;
  }
}

declare module "@nestjs/common/utils/http-error-by-code.util.js" {
  export const HttpErrorByCode: Record<number, new (response?: unknown) => { getResponse(): object }>;
}

declare module "@nestjs/swagger" {
  import type { INestApplication } from "@nestjs/common";

  export interface OpenAPIObject {
    openapi: string;
    paths: object;
    components?: { schemas?: Record<string, object> };
  }

  export interface SwaggerDocumentOptions {
    standardSchemaConverter?: (schema: unknown, options: { schemaType: "input" | "output" }) => object | undefined;
  }

  export const SwaggerModule: {
    createDocument(
      app: INestApplication,
      config: Omit<OpenAPIObject, "paths">,
      options?: SwaggerDocumentOptions,
    ): OpenAPIObject;
  };
}
