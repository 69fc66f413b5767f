/** The options of `input`, `patch` and `view`, which a project may also give once for all. */
import { KEY_CASES, type Role } from "../model/roles";

const INPUTS: Role[] = ["input", "patch"];
const FLAG = [true, false] as const;

export const ROLE_OPTIONS = {
  keys: { roles: [...INPUTS, "view"] as Role[], values: [...KEY_CASES, "as-declared"] },
  fromJSON: { roles: ["view"] as Role[], values: FLAG },
  unknownKeys: { roles: INPUTS, values: ["drop", "reject"] },
  coerce: { roles: INPUTS, values: FLAG },
  missing: { roles: INPUTS, values: ["imply", "reject"] },
  classValidator: { roles: INPUTS, values: FLAG },
} as const;

export type RoleOptions = { [Key in keyof typeof ROLE_OPTIONS]?: (typeof ROLE_OPTIONS)[Key]["values"][number] };

/** What reading takes from the project's settings. */
export interface ProjectSettings {
  roles?: RoleOptions;
  /** Why they cannot be used. */
  fault?: { problem: string; fix: string };
}
