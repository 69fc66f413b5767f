import { Folder, type Setting, TopicInput, TopicPatch, TopicView, Unions } from "./topic";

/** A path for each class, which takes its input side and answers with its output side. */
export function documentFor(openapi: string, ...others: (typeof Setting)[]): { components: { schemas: object } } {
  const target = openapi.startsWith("3.0") ? "openapi-3.0" : "draft-2020-12";
  const schemas = {};
  const paths = [TopicInput, TopicPatch, TopicView, Folder, Unions, ...others].map((Class) => {
    const content = (io: "input" | "output") => ({
      "application/json": { schema: Class.jsonSchema({ target, io, components: schemas }) },
    });
    const requestBody = Class === TopicView ? undefined : { required: true, content: content("input") };
    return [
      `/${Class.name}`,
      { post: { requestBody, responses: { 200: { description: "It.", content: content("output") } } } },
    ];
  });
  const info = { title: "Topics", version: "1" };
  return JSON.parse(JSON.stringify({ openapi, info, paths: Object.fromEntries(paths), components: { schemas } }));
}
