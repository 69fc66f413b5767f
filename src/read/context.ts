import type * as t from "@babel/types";
import type { Findings } from "../errors/findings";
import type { Binding } from "../model/declaration";
import type { MarkerSite } from "./marker-sites";

/** What every reader needs to know about the file. */
export interface ReadContext {
  source: string;
  typescript: boolean;
  bindings: Map<string, Binding>;
  /** The references to markers that no reader has taken yet. What is left at the end is misplaced. */
  sites: Map<t.Node, MarkerSite>;
  findings: Findings;
}
