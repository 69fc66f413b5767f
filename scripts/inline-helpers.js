// Turns each folder of src/runtime into a table of declarations by name, which the emitters write into their output.
const { transformSync, types: t } = require("@babel/core");
const { default: generate } = require("@babel/generator");
const { readdirSync, readFileSync, writeFileSync } = require("node:fs");
const { join } = require("node:path");

const root = join(__dirname, "..");

/** Each may use the helpers of those before it. */
const GROUPS = ["classes", "parsers"];

/** Writes a constant's value in the place of its name. In a template literal, it joins the text. */
function inline(reference, value) {
  const { parent, key } = reference;
  if (!t.isTemplateLiteral(parent) || typeof value !== "number") return reference.replaceWith(t.valueToNode(value));
  const [before, after] = parent.quasis.slice(key);
  for (const form of ["raw", "cooked"]) after.value[form] = before.value[form] + value + after.value[form];
  parent.quasis.splice(key, 1);
  reference.remove();
}

/** The module's declarations without their types, with the names that it imports, declares inside and takes as global. */
function readModule(filename, constants) {
  const found = { filename, declarations: [], imports: [], locals: [], globals: [] };
  const visitor = {
    Scopable({ scope }) {
      if (scope.parent) found.locals.push(...Object.keys(scope.bindings));
    },
    Program: {
      exit(program) {
        program.scope.crawl();
        found.globals = Object.keys(program.scope.globals);
        for (const { source, specifiers } of program.node.body.filter(t.isImportDeclaration)) {
          for (const { imported, local } of specifiers) {
            if (imported?.name !== local.name) throw new Error(`${filename}: import ${local.name} by its own name.`);
            const uses = program.scope.getBinding(local.name).referencePaths;
            if (source.value === "../constants") uses.forEach((use) => inline(use, constants[local.name]));
            else found.imports.push(local.name);
          }
        }
        for (const statement of program.node.body.filter((each) => !t.isImportDeclaration(each))) {
          const node = t.isExportNamedDeclaration(statement) ? statement.declaration : statement;
          if (!node) continue;
          const names = Object.keys(t.getOuterBindingIdentifiers(node));
          if (names.length !== 1) throw new Error(`${filename}: each statement must declare one helper.`);
          found.declarations.push([names[0], generate(node, { comments: false, compact: true }).code]);
        }
      },
    },
  };
  const settings = { filename, babelrc: false, configFile: false, comments: false };
  const { code } = transformSync(readFileSync(filename, "utf8"), {
    ...settings,
    plugins: [require.resolve("@babel/plugin-transform-typescript")],
  });
  transformSync(code, { ...settings, code: false, plugins: [() => ({ visitor })] });
  return found;
}

/** In the output, all helpers share one scope with the user's code, and are found by name alone. */
function checkNames({ filename, imports, locals, globals }, available, all, builtIns) {
  const refuse = (names, problem) => {
    if (names.length > 0) throw new Error(`${filename}: ${names[0]} ${problem}.`);
  };
  refuse(
    imports.filter((name) => !available.has(name)),
    "is imported, but is no helper that this one can use",
  );
  refuse(
    locals.filter((name) => all.has(name)),
    "is a helper's name, so a variable cannot have it",
  );
  refuse(
    globals.filter((name) => !builtIns.has(name)),
    "could be hidden by a user's name. Read it from globalThis",
  );
}

/** Writes the tables into the folder `output`, and returns them as one. It runs after `tsc`, for the values of the constants. */
function inlineHelpers(output, source = join(root, "src/runtime")) {
  const constants = require(join(root, "dist/runtime/constants.js"));
  const { GLOBALS } = require(join(root, "dist/emit/classes/globals.js"));
  const groups = GROUPS.map((group) =>
    readdirSync(join(source, group))
      .sort()
      .map((file) => readModule(join(source, group, file), constants)),
  );
  const names = groups.flat().flatMap(({ declarations }) => declarations.map(([name]) => name));
  const repeated = names.find((name, at) => names.indexOf(name) !== at);
  if (repeated) throw new Error(`Two helpers are named ${repeated}.`);
  const available = new Set();
  groups.forEach((modules, at) => {
    const declarations = modules.flatMap((each) => each.declarations);
    for (const [name] of declarations) available.add(name);
    for (const each of modules) checkNames(each, available, new Set(names), GLOBALS);
    writeFileSync(join(output, `${GROUPS[at]}.json`), JSON.stringify(Object.fromEntries(declarations), null, 1));
  });
  return Object.fromEntries(groups.flat().flatMap(({ declarations }) => declarations));
}

module.exports = { inlineHelpers };
