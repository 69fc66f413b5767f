/** The relative imports in a declaration file's text. */
import { relative, sep } from "node:path";

const COMMENT = String.raw`//.*|/\*[^]*?\*/`;
const TEMPLATE = /`(?:[^`\\]|\\[^])*`/.source;
const LEAD = String.raw`\b(?:from|import|module)\s*(?:\(\s*(?:/\*[^]*?\*/\s*)?)?`;
const STRING = String.raw`"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'`;

/** Comments and other strings are matched too, so that what they hold is passed over. */
const TOKEN = new RegExp(`${COMMENT}|(${TEMPLATE})|(${LEAD})?(${STRING})`, "g");

/** A method that is named `from` or `import` cannot take a literal for its parameter, so a lead is always the keyword. */
export function withSpecifiers(text: string, change: (specifier: string) => string): string {
  return text.replace(TOKEN, (token, template?: string, lead?: string, literal?: string) => {
    if (template) return template.replace(/(?<!\\)\$\{[^}]*\}/g, (hole) => withSpecifiers(hole, change));
    if (!lead || !/^.\.\.?[/"']/.test(literal!)) return token;
    const specifier = unescaped(literal!.slice(1, -1));
    const changed = change(specifier);
    return changed === specifier ? token : lead + JSON.stringify(changed);
  });
}

function unescaped(text: string): string {
  return text.replace(/\\(?:u([\da-f]{4})|(.))/gi, (_escape, code?: string, letter?: string) =>
    code ? String.fromCharCode(parseInt(code, 16)) : letter!,
  );
}

/** A target that ends as only a folder can keeps a slash, or a file of the folder's name would be found first. */
export function relativeSpecifier(folder: string, target: string): string {
  const path = relative(folder, target).replaceAll(sep, "/") + (/\/\.{0,2}$/.test(target) ? "/" : "");
  return path.startsWith("../") ? path : `./${path.replace(/^\//, "")}`;
}
