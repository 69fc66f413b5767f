// The Order family as a person would write it, the baseline for `tsc`.
const { readFamilies } = require("boilermates.macro/model");
const { ORDER } = require("./models");

const [{ classes, conversions }] = readFamilies(ORDER, "order.ts");

const DEFAULTS = { status: '"received"', assignedEmployeeId: "null", responseCode: "200" };
const isOmittable = (field) => field.optional || field.hasDefault;
const typeOf = (field) => (field.optional ? `${field.type} | undefined` : field.type);
const literalType = (fields) =>
  `{ ${fields.map((field) => `${field.key}${isOmittable(field) ? "?" : ""}: ${field.type}`).join("; ")} }`;

function conversion({ from, to, needs }) {
  const { fields } = classes.find(({ name }) => name === to);
  const missing = fields.filter(({ key }) => needs.some((need) => need.key === key));
  const build = (source, given) =>
    `new ${to}(${fields.map((field) => (missing.includes(field) ? given(field) : `${source}.${field.key}`)).join(", ")})`;
  const parameters = (list) => list.map((field) => `${field.key}: ${typeOf(field)}`).join(", ");
  const required = missing.filter((field) => !isOmittable(field));
  return {
    into: [
      `into${to}(${parameters(missing)}): ${to} { return ${build("this", ({ key }) => key)}; }`,
      `into${to}Defaults(${parameters(required)}): ${to} { return ${build("this", (field) => (isOmittable(field) ? "undefined" : field.key))}; }`,
    ],
    from: `static from${from}(source: ${from}, rest: ${literalType(missing)}${required.length > 0 ? "" : " = {}"}): ${to} { return ${build("source", ({ key }) => `rest.${key}`)}; }`,
  };
}

function classText({ name, isSelf, fields }) {
  const members = [
    `constructor(${fields.map((field) => `public ${field.key}: ${typeOf(field)}${field.hasDefault ? ` = ${DEFAULTS[field.key]}` : ""}`).join(", ")}) {}`,
    `static of(init: ${literalType(fields)}): ${name} { return new ${name}(${fields.map(({ key }) => `init.${key}`).join(", ")}); }`,
    ...conversions.filter(({ to }) => to === name).map((each) => conversion(each).from),
    ...conversions.filter(({ from }) => from === name).flatMap((each) => conversion(each).into),
    ...fields.map(
      (field) =>
        `set${field.key[0].toUpperCase()}${field.key.slice(1)}(value: ${typeOf(field)}): this { this.${field.key} = value; return this; }`,
    ),
    ...(isSelf
      ? []
      : [`toPlain(): ${name}Plain { return { ${fields.map(({ key }) => `${key}: this.${key}`).join(", ")} }; }`]),
    "total(): number { return this.amount * 100 + (this.shippingRequired ? 50 : 0); }",
  ];
  const plain = isSelf
    ? ""
    : `export interface ${name}Plain { ${fields.map((field) => `${field.key}: ${typeOf(field)};`).join(" ")} }\n`;
  return `${plain}export class ${name} {\n  ${members.join("\n  ")}\n}\n`;
}

const HAND_WRITTEN = classes.map(classText).join("\n");

module.exports = { HAND_WRITTEN };
