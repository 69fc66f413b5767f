/** The values of an enum's members. */
import type * as t from "@babel/types";
import { type Property, unseen } from "../../model/types";
import { enumMembersOf, keyValue, literalValue, type LiteralValue, namePath, unwrap } from "../../syntax/ast";
import { type Declared, lookUp } from "./look-up";
import { isOwn, type Scope } from "./scope";

type Values = Map<string, LiteralValue | undefined>;

/** Each member, with its value as its type. `undefined` if what was found is no enum. */
export function enumProperties({ declarations, name, scope }: Declared, around: t.Node[] = []): Property[] | undefined {
  const enums = declarations.filter((node) => node.type === "TSEnumDeclaration");
  if (enums.length === 0) return undefined;
  const values: Values = new Map();
  return enums.flatMap((declaration) => {
    const known = (path: string[]): LiteralValue | undefined =>
      values.has(path.at(-1)!) && (path.length === 1 || path[0] === name)
        ? values.get(path.at(-1)!)
        : constantNamed(path, scope, [...around, declaration]);
    // An ambient enum's values are given elsewhere.
    const isAmbient = (declaration.declare || /\.d\.[cm]?ts$/.test(scope.place.module.path)) && !declaration.const;
    let previous: LiteralValue | undefined = isAmbient ? undefined : -1;
    return enumMembersOf(declaration).map(({ id, initializer }): Property => {
      const key = keyValue(id, false)!;
      const next: number | undefined = typeof previous === "number" ? previous + 1 : undefined;
      const value = (previous = initializer ? evaluate(initializer, known) : next);
      values.set(key, value);
      const why = `the value of ${name}.${key} is not known until the program runs`;
      const fix = `Add @rule({ enum: ${name} }).`;
      return {
        key,
        optional: false,
        type:
          value === undefined
            ? unseen(id, [], { text: why, fix })
            : { kind: "literal", node: id, value, isOfEnum: true },
      };
    });
  });
}

/** A constant, or a member of another enum. */
function constantNamed(path: string[], scope: Scope, around: t.Node[]): LiteralValue | undefined {
  const isImported = scope.place.module.bindings.get(path[0]!)?.import !== undefined;
  if (isImported && scope.reading.sight === "own" && isOwn(scope)) return undefined;
  const found = lookUp(path, "value", scope);
  if (!found || !("scope" in found) || found.declarations.some((node) => around.includes(node))) return undefined;
  const member = enumProperties(found, around)?.find(({ key }) => key === found.rest[0]);
  if (member) return member.type.kind === "literal" ? member.type.value : undefined;
  const init = found.rest.length === 0 ? constantOf(found)?.init : undefined;
  const inner = [...around, ...found.declarations];
  return init ? evaluate(init, (each) => constantNamed(each, found.scope, inner)) : undefined;
}

/** The declarator of a `const`. */
export function constantOf({ declarations, name }: Declared): t.VariableDeclarator | undefined {
  return declarations
    .flatMap((node) => (node.type === "VariableDeclaration" && node.kind === "const" ? node.declarations : []))
    .find(({ id }) => id.type === "Identifier" && id.name === name);
}

const OPERATORS: Partial<Record<string, (left: number, right: number) => number>> = {
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "*": (left, right) => left * right,
  "/": (left, right) => left / right,
  "%": (left, right) => left % right,
  "**": (left, right) => left ** right,
  "<<": (left, right) => left << right,
  ">>": (left, right) => left >> right,
  ">>>": (left, right) => left >>> right,
  "|": (left, right) => left | right,
  "&": (left, right) => left & right,
  "^": (left, right) => left ^ right,
};

function evaluate(written: t.Node, known: (path: string[]) => LiteralValue | undefined): LiteralValue | undefined {
  const node = unwrap(written);
  const path = namePath(node);
  if (path) return known(path);
  if (node.type !== "BinaryExpression") return literalValue(node);
  const [left, right] = [evaluate(node.left, known), evaluate(node.right, known)];
  if (node.operator === "+" && typeof left === "string" && typeof right === "string") return left + right;
  return typeof left === "number" && typeof right === "number" ? OPERATORS[node.operator]?.(left, right) : undefined;
}
