import { NestFactory } from "@nestjs/core";
import { DocumentBuilder } from "@nestjs/swagger";
import { ParsePipe, type ParsePipeOptions } from "boilermates.macro/nest/pipe";
import { createDocument } from "boilermates.macro/nest/swagger";
import { AccountInput } from "./accounts.js";
import { AccountsModule } from "./accounts.module.js";

const outcomeWith = (options: ParsePipeOptions) =>
  new ParsePipe(options)
    .transform({ email: "a@example.com" }, { type: "body", metatype: AccountInput as never })
    .catch((error: Error) => error.message);

void NestFactory.create(AccountsModule, { logger: false }).then(async (app) => {
  const accounts = { ownerOf: () => undefined };
  const report = {
    outcomes: await Promise.all(
      [{}, { context: (request: unknown) => request }, { context: () => ({ accounts }) }].map(outcomeWith),
    ),
    schemas: createDocument(app, new DocumentBuilder().build()).components?.schemas,
  };
  app.getHttpAdapter().get("/report", (_request: unknown, response: { json(body: object): void }) => {
    response.json(report);
  });
  await app.listen(process.argv[2], "127.0.0.1");
});
