/** Rules about code that would run before what it needs is there. */
import type * as t from "@babel/types";
import type { Findings } from "../errors/findings";
import type { ClassDeclaration } from "../model/declaration";
import { propertyDecorators } from "../model/decorators";
import type { Family, FileModel } from "../model/family";
import { isFunction, isInScopePosition, namePath, walk, wrapped } from "../syntax/ast";

/** Visits the names that code constructs or calls into as it runs: `A` in `new A()` and in `A.of()`. */
function forEachUsedClass(code: t.Node, visit: (path: string[], node: t.Node) => void): void {
  walk(code, (node) => {
    const path = node.type === "NewExpression" || node.type === "CallExpression" ? namePath(node.callee) : undefined;
    if (path) visit(path, node);
    return !isFunction(node) && node.type !== "ClassBody";
  });
}

export function staticsDoNotUseVariants({ declaration, self }: Family, findings: Findings): void {
  for (const item of declaration.node.body.body) {
    const code = item.type === "StaticBlock" ? item : "value" in item && item.static && item.value;
    if (!code) continue;
    forEachUsedClass(code, ([name], node) => {
      if (!declaration.variants.some((variant) => variant.name === name)) return;
      const problem = `${name} is declared after ${self.name}, so it does not exist yet when this static is initialised.`;
      findings.mistake(node, problem, "Make it a static getter, or a constant below the class.");
    });
  }
}

/** A decorated class's values wait in one variable, and its class fields are initialised before they are taken. */
export function decoratedClassesDoNotBuildThemselves({ classes }: Family, findings: Findings): void {
  for (const owner of classes.filter((each) => each.generatedConstructor && each.decorators.length > 0)) {
    for (const { member, inPlace } of owner.slots.values()) {
      if (!inPlace || !member.initialiser) continue;
      forEachUsedClass(member.initialiser, ([name, method = "of"], node) => {
        if (name !== owner.name || (method !== "of" && method !== "from")) return;
        const problem = `The initialiser of ${member.key} builds a ${name} while another is still being built.`;
        findings.mistake(node, problem, `Make ${member.key} a getter, or pass the value in.`);
      });
    }
  }
}

/** A decorator's arguments are evaluated when its class is declared. */
export function decoratorsDoNotUseLaterVariants(family: Family, findings: Findings, { families }: FileModel): void {
  const { declaration, classes } = family;
  const variantsStart = ({ annotation, node }: ClassDeclaration): number => (annotation ?? node).end!;
  classes.forEach((owner, index) => {
    const decorators = [
      ...owner.decorators,
      ...[...owner.members].flatMap((member) => propertyDecorators(member, owner, declaration)),
    ];
    if (decorators.length === 0) return;
    const start = owner.isSelf ? declaration.node.start! : variantsStart(declaration);
    const below = families.filter((other) => other !== family && variantsStart(other.declaration) > start);
    const later = new Set(
      [...classes.slice(index + 1), ...below.flatMap((other) => other.classes.slice(1))].map(({ name }) => name),
    );
    for (const decorator of decorators) {
      walk(decorator, (node, ancestors) => {
        if (
          node.type === "Identifier" &&
          later.has(node.name) &&
          isInScopePosition(node, ancestors.at(-1) ?? decorator)
        ) {
          findings.mistake(
            node,
            `${node.name} is declared after ${owner.name}, so it does not exist yet when this decorator runs.`,
            `Write () => ${node.name} if the decorator takes a function. Otherwise call the decorator below the class, as in decorator(${node.name})(${owner.name}).`,
          );
        }
        return (
          !isFunction(node) && node.type !== "ClassBody" && (!node.type.startsWith("TS") || wrapped(node) !== undefined)
        );
      });
    }
  });
}
