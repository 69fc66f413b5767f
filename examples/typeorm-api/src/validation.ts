import { BadRequestException, type PipeTransform } from "@nestjs/common";
import { validate, type ValidationError } from "class-validator";

/** For patches. `IsOptional()` would also let `null` through, into a column that cannot hold it. */
export function isGiven(_object: object, value: unknown): boolean {
  return value !== undefined;
}

/** `of` keeps the declared fields and builds the nested ones, and class-validator checks their values. */
export function validated<Body extends object>(variant: { of(init: never): Body }): PipeTransform {
  return {
    async transform(data: unknown): Promise<Body> {
      if (typeof data !== "object" || data === null || Array.isArray(data)) {
        throw new BadRequestException(["The body must be a JSON object."]);
      }
      const body = variant.of(data as never);
      const problems = (await validate(body)).flatMap(messagesOf);
      if (problems.length > 0) throw new BadRequestException(problems);
      return body;
    },
  };
}

function messagesOf({ constraints = {}, children = [] }: ValidationError): string[] {
  return [...Object.values(constraints), ...children.flatMap(messagesOf)];
}
