import { type ArgumentMetadata, BadRequestException, type PipeTransform } from "@nestjs/common";

interface Schema {
  "~standard"?: { validate(input: unknown): Outcome | Promise<Outcome> };
}

interface Outcome {
  value?: unknown;
  issues?: { path?: unknown[]; message: string }[];
}

/** Parses each argument whose type is a validated class, and lets no body through unchecked. */
export class ParsePipe implements PipeTransform {
  async transform(input: unknown, argument: ArgumentMetadata & { schema?: unknown }): Promise<unknown> {
    const standard = ((argument.schema ?? argument.metatype) as Schema | undefined)?.["~standard"];
    if (!standard && argument.type === "body") {
      throw new TypeError("The type of this @Body() is not a validated class.");
    }
    if (!standard || argument.type === "custom") return input;
    const { value, issues } = await standard.validate(input);
    if (issues) {
      throw new BadRequestException(
        issues.map(({ path = [], message }) => `${path.join(".") || argument.type}: ${message}`),
      );
    }
    return value;
  }
}
