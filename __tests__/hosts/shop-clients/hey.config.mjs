export default {
  input: "./openapi.json",
  output: "clients/generated/hey",
  plugins: ["@hey-api/client-fetch", "@hey-api/sdk", { name: "@hey-api/typescript", enums: "typescript" }],
};
