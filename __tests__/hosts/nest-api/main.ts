import { type ArgumentsHost, Catch, type HttpException, Module, type ValidationError } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { DocumentBuilder, SwaggerModule } from "@nestjs/swagger";
import { ParsePipe, type ParsePipeOptions } from "boilermates.macro/nest/pipe";
import { createDocument } from "boilermates.macro/nest/swagger";
import { controllers } from "./controllers.js";
import { OldDto } from "./legacy.dto.js";
import * as models from "./topic.entity.js";

@Module({ controllers })
class App {}

/** Sends what Nest would only log. */
@Catch(TypeError)
class Faults {
  catch({ message }: TypeError, host: ArgumentsHost) {
    host.switchToHttp().getResponse().status(500).json({ message });
  }
}

async function refusals() {
  const cases: Record<string, ParsePipeOptions> = {
    status: { errorHttpStatusCode: 422 },
    silent: { disableErrorMessages: true },
    grouped: { errorFormat: "grouped" } as ParsePipeOptions,
    errors: { exceptionFactory: (errors: ValidationError[]) => ({ errors }) },
    issues: { exceptionFactory: () => "theirs", issuesFactory: (issues, { type }) => ({ issues, type }) },
  };
  const results: Record<string, unknown[]> = {};
  for (const [name, options] of Object.entries(cases)) {
    const refusal = (metatype: new () => object) =>
      new ParsePipe(options)
        .transform({ title: "ab", author: { name: 1 } }, { type: "body", metatype })
        .catch((error: Partial<HttpException>) => error.getResponse?.() ?? error);
    results[name] = [await refusal(models.TopicInput as never), await refusal(OldDto)];
  }
  return results;
}

function described(target: "openapi-3.0" | "draft-2020-12") {
  const components = {};
  const { Outline, PageQuery, TopicForViewer, TopicInput, TopicPatch, TopicView } = models;
  for (const each of [Outline, TopicForViewer, TopicInput, TopicPatch, TopicView]) {
    each.jsonSchema({ target, components });
  }
  Outline.jsonSchema({ target, components, io: "output" });
  const query = {};
  PageQuery.jsonSchema({ target, components: query });
  return { components, query };
}

void NestFactory.create(App, { logger: false }).then(async (app) => {
  const config = (version: string) => new DocumentBuilder().setOpenAPIVersion(version).build();
  const clash = () => {
    class AuthorView {}
    try {
      createDocument(app, config("3.0.0"), { extraModels: [AuthorView] });
    } catch (error) {
      return (error as Error).message;
    }
  };
  const report = {
    refusals: await refusals(),
    clash: clash(),
    "3.0": { document: createDocument(app, config("3.0.0")), ...described("openapi-3.0") },
    "3.1": { document: createDocument(app, config("3.1.0")), ...described("draft-2020-12") },
    named: createDocument(app, config("3.0.0"), { named: true }),
    plain: SwaggerModule.createDocument(app, config("3.0.0"), { include: [class {}], extraModels: [models.Label] }),
  };
  app.getHttpAdapter().get("/report", (_request: unknown, response: { json(body: object): void }) => {
    response.json(report);
  });
  app.useGlobalFilters(new Faults());
  app.useGlobalPipes(
    new ParsePipe({ whitelist: true, transform: true, allowUnchecked: ({ data }) => data === "token" }),
  );
  await app.listen(process.argv[2], "127.0.0.1");
});
