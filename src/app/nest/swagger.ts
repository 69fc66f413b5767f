/** `boilermates.macro/nest/swagger`. It runs in the application, so it loads nothing of the compiler. */
import type { INestApplication } from "@nestjs/common";
import { type OpenAPIObject, type SwaggerDocumentOptions, SwaggerModule } from "@nestjs/swagger";
import { filledIn } from "./document";
import { Placeholders } from "./placeholders";
import { withAnswers } from "./reflection";

/**
 * Use it in place of `SwaggerModule.createDocument`. Each input, patch, view and validated class is described by its own
 * JSON Schema, and any other class as Swagger describes it. With `named`, enums, aliases and interfaces are components too.
 */
export function createDocument(
  app: INestApplication,
  config: Omit<OpenAPIObject, "paths">,
  { named, ...options }: SwaggerDocumentOptions & { named?: boolean } = {},
): OpenAPIObject {
  const target = (config.openapi ?? "3.0").startsWith("3.0") ? "openapi-3.0" : "draft-2020-12";
  const placeholders = new Placeholders(target, named ? {} : undefined);
  const standardSchemaConverter: SwaggerDocumentOptions["standardSchemaConverter"] = (schema, how) =>
    placeholders.converted(schema) ?? options.standardSchemaConverter?.(schema, how);
  const draft = withAnswers(
    (type) => placeholders.answersFor(type),
    () => SwaggerModule.createDocument(app, config, { ...options, standardSchemaConverter }),
  );
  return filledIn(draft, placeholders, target);
}
