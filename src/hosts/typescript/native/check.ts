/** A program's errors, in the stages of `tsc`: one that finds any keeps back the stages after it. */
import type { Api, Diagnostic, Options, Program } from "./api";

export const declares = ({ declaration, composite }: Options): boolean => !!(declaration || composite);

/** The errors after those of syntax. */
export async function checkTypes(api: Api, program: Program, options: Options): Promise<readonly Diagnostic[]> {
  const general = [...(await program.getProgramDiagnostics()), ...(await program.getGlobalDiagnostics())];
  if (general.length > 0) return located(api, general, options);
  // Checking can find that a global type is missing.
  const semantic = [...(await program.getSemanticDiagnostics()), ...(await program.getGlobalDiagnostics())];
  // Otherwise, emitting finds the errors of declarations.
  const asksForDeclarations = declares(options) && (options.noEmit || options.noEmitOnError);
  return semantic.length === 0 && asksForDeclarations ? program.getDeclarationDiagnostics() : semantic;
}

/** Only a project that is opened as in an editor knows the place of an option in tsconfig.json. */
async function located(api: Api, errors: Diagnostic[], { configFilePath }: Options): Promise<Diagnostic[]> {
  const snapshot = await api.createSnapshot({ openProjects: [configFilePath!] });
  const placed = (await snapshot.getConfiguredProject(configFilePath!)?.program.getProgramDiagnostics()) ?? [];
  await snapshot.dispose();
  return errors.flatMap((error) => {
    const twins = placed.filter(({ code, text }) => code === error.code && text === error.text);
    return twins.length > 0 ? twins : error;
  });
}
