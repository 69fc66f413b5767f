import type { Findings } from "../errors/findings";
import { allDecoratorUses } from "../model/decorators";
import type { FileModel } from "../model/family";

/** For a build that parses no decorators: `annotate` can still ask for some, which nothing would then compile. */
export function noDecoratorsAreEmitted({ families }: FileModel, findings: Findings): void {
  for (const { declaration } of families) {
    const uses = [...declaration.decorators, ...declaration.members.flatMap(allDecoratorUses)];
    for (const node of [
      ...uses.map(({ expression }) => expression),
      ...declaration.partials.flatMap(({ decorators }) => decorators),
    ]) {
      const problem = "This becomes a decorator, but the build does not compile decorators in this file.";
      findings.mistake(
        node,
        problem,
        "Add @babel/plugin-proposal-decorators or, in Create React App, make it a .ts file.",
      );
    }
  }
}
