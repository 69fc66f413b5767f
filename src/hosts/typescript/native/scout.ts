/** Learns where the compiler looks. Reporting each look slows it, so this is another process than the one that builds. */
import { type Api, type Config, type Native, programOf } from "./api";

export class Scout {
  readonly api: Api;
  /** The folders that were listed, where a new file may join a project. */
  readonly folders = new Set<string>();
  /** What was read or looked for. */
  readonly paths = new Set<string>();

  constructor({ client, files }: Native) {
    const useOS: typeof files.serverFS.useOS = files.serverFS.useOS;
    const noting =
      (seen: Set<string>) =>
      (path: string): typeof useOS => {
        seen.add(path);
        return useOS;
      };
    const note = noting(this.paths);
    const noted = {
      readFile: note,
      fileExists: note,
      directoryExists: note,
      getAccessibleEntries: noting(this.folders),
    };
    const fs = { ...noted, realpath: useOS, stat: useOS, writeFile: useOS, removeFile: useOS } as const;
    this.api = new client.API({ cwd: process.cwd(), fs });
  }

  /** Resolves to the result, with the looks that it took. One call must end before the next begins. */
  async observe<Result>(action: (api: Api) => Promise<Result>): Promise<[Result, paths: string[], folders: string[]]> {
    this.paths.clear();
    this.folders.clear();
    return [await action(this.api), [...this.paths], [...this.folders]];
  }

  /** Every path at which a file would change what the project's imports resolve to. */
  async lookups(config: Config): Promise<string[]> {
    const [snapshot, paths] = await this.observe((api) => api.createSnapshot({ createPrograms: [programOf(config)] }));
    await snapshot.dispose();
    return paths;
  }
}
