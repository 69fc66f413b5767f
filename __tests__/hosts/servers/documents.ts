import assert from "node:assert/strict";
import { test } from "node:test";
import SwaggerParser from "@apidevtools/swagger-parser";
import { documentFor } from "./document";
import { Folder, Setting } from "./topic";

const validate = (document: object): Promise<unknown> => SwaggerParser.validate(document as never);

for (const version of ["3.0.3", "3.1.0"]) {
  test(`the ${version} document is valid`, async () => {
    await validate(documentFor(version, Setting));
  });

  test(`the validator would refuse a ${version} document whose references lead nowhere`, async () => {
    const document = documentFor(version);
    Object.assign(document.components.schemas, { Folder: Folder.jsonSchema({ target: "openapi-3.0" }) });
    await assert.rejects(validate(document), /definitions/);
  });
}
