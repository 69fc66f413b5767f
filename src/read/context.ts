import type * as t from "@babel/types";
import type { Findings } from "../errors/findings";
import type { Binding } from "../model/declaration";
import type { Alias, Type } from "../model/types";
import type { MarkerSite } from "./marker-sites";

/** What every reader needs to know about the file. */
export interface ReadContext {
  source: string;
  typescript: boolean;
  bindings: Map<string, Binding>;
  /** The references to markers that no reader has taken yet. What is left at the end is misplaced. */
  sites: Map<t.Node, MarkerSite>;
  /** The aliases and interfaces read so far, by name, with the type arguments of each reading. */
  aliases: Map<string, { args: Type[]; alias: Alias }[]>;
  findings: Findings;
}
