const model = (name = "Order", field = "amount") =>
  `import { boilermates } from "boilermates.macro";\n\n@boilermates("${name}View")\nexport class ${name} {\n  ${field} = 1;\n}\n`;

const COMPANION = "order.boilermates.d.ts";

module.exports = { COMPANION, model };
