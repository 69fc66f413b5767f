/** Which files are sources, and which companion goes with which. */
const COMPANION = /\.boilermates\.d\.([cm]?)ts$/;

export function isSource(filename: string): boolean {
  return /\.([cm]?[jt]s|[jt]sx)$/.test(filename) && !isDeclaration(filename);
}

export function isDeclaration(filename: string): boolean {
  return /\.d\.[cm]?ts$/.test(filename);
}

export function isTypeScript(filename: string): boolean {
  return /\.([cm]?ts|tsx)$/.test(filename);
}

export function isCompanion(filename: string): boolean {
  return COMPANION.test(filename);
}

/** `order.mts` with `.d.` and `ts` gives `order.d.mts`: the `m` or `c` of the source is kept. */
function withExtension(source: string, infix: string, extension: "ts" | "js"): string {
  return source.replace(/\.([cm]?)tsx?$/, `${infix}$1${extension}`);
}

export const companionBeside = (source: string): string => withExtension(source, ".boilermates.d.", "ts");
export const declarationFileOf = (source: string): string => withExtension(source, ".d.", "ts");

/** The names under which an import reaches the source, and its companion. */
export const importNameOf = (source: string): string => withExtension(source, ".", "js");
export const companionImportNameOf = (source: string): string => withExtension(source, ".boilermates.", "js");

/** The sources that a companion may stand beside, in the order that TypeScript prefers them. */
export function sourcesBeside(companion: string): string[] {
  const source = companion.replace(COMPANION, ".$1ts");
  return source.endsWith(".ts") ? [source, `${source}x`] : [source];
}
