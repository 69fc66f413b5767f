/** `fieldsOf<T>(rules)`, as a base. */
import type * as t from "@babel/types";
import type { ClassFacts } from "../model/class-facts";
import { type BaseField, type Inheritance, nothingInherited } from "../model/inheritance";
import type { unseen } from "../model/types";
import { alternativesOf, isUndecided, type Reason, shapeOf, type Type } from "../model/types";
import { typeArgumentsOf } from "../syntax/ast";
import { markerCall, type Module } from "./links";
import { isReadonlyOf } from "./types/built-ins";
import { readNamed } from "./types/named";
import { propertiesOf } from "./types/operators";
import { isOwn, type Scope, withChecker } from "./types/scope";
import { readType } from "./types/syntax";

export const fieldsOfCall = (base: t.Node | null | undefined, module: Module): t.CallExpression | undefined =>
  markerCall(base, "fieldsOf", module);

export const rowNodeOf = (call: t.CallExpression): t.Node | undefined => typeArgumentsOf(call)?.params[0];

/** Syntax comes first here too. A key whose own type it cannot read is asked about only if a role lists it. */
function readRow(node: t.Node, scope: Scope): Type {
  const type = readType(node, scope);
  return alternativesOf(type).some(isUndecided) ? readType(node, withChecker(scope)) : type;
}

/** What a class says that its rows are. */
export function rowTypesOf(node: t.Class, scope: Scope): Type[] {
  const call = fieldsOfCall(node.superClass, scope.place.module);
  const row = call && rowNodeOf(call);
  const implemented = (node.implements ?? []).flatMap((each) =>
    "expression" in each ? [readNamed(each, each.expression, scope)] : [],
  );
  return row ? [readRow(row, scope), ...implemented] : implemented;
}

export function fieldsFrom(node: t.Node | undefined, scope: Scope): Inheritance {
  const row = node && readRow(node, scope);
  const shape = row && shapeOf(row);
  const properties = shape && (shape.kind === "indexed" ? shape.properties : propertiesOf(shape));
  if (!properties) return { ...nothingInherited(whyNoFields(row)), columns: new Map() };
  const isReadonly = isReadonlyOf(node) || isMadeReadonly(row);
  const columns = properties.map(({ key, type, optional, readonly, doc }): [string, BaseField] => [
    key,
    {
      ...{ key, optional, doc, readonly: isReadonly || readonly === true },
      owner: "fieldsOf",
      isForeign: !isOwn(scope),
      hasDefault: false,
      otherChecks: [],
      rules: [],
      type: () => type,
      fallback: () => undefined,
    },
  ]);
  return { ...nothingInherited(), fields: new Map(columns), columns: new Map(columns) };
}

function isMadeReadonly(type: Type, depth = 0): boolean {
  return type.kind === "alias" && depth < 100 && (type.isReadonly === true || isMadeReadonly(type.target, depth + 1));
}

function whyNoFields(row: Type | undefined): Reason {
  if (!row) return { text: "it is given no type", fix: "Write it as in: fieldsOf<Row>()" };
  const reason = [...alternativesOf(row), shapeOf(row)].find((each) => "why" in each && each.why);
  return (
    (reason as (ReturnType<typeof unseen> & { why: Reason }) | undefined)?.why ?? {
      text: "its type is not one object with a list of keys",
      fix: "Give it the type of one row.",
    }
  );
}

/** Declarations have a constant in the place of the call, whose type is that of a constructor. */
export function publishedRow(constant: t.VariableDeclarator | undefined): t.Node | undefined {
  const type = (constant?.id as t.Identifier | undefined)?.typeAnnotation;
  const signature = type?.type === "TSTypeAnnotation" ? type.typeAnnotation : undefined;
  if (signature?.type !== "TSConstructorType") return undefined;
  const { returnType, typeAnnotation } = signature as {
    returnType?: t.TSTypeAnnotation;
    typeAnnotation?: t.TSTypeAnnotation;
  };
  return (returnType ?? typeAnnotation)?.typeAnnotation;
}

/** Another file's facts are made with no import followed, so they know only the columns that its markers name. */
export function withColumns(facts: ClassFacts, columns: () => BaseField[]): ClassFacts {
  const beyond = (known: string[] = [], listed: string[] | undefined): string[] => {
    const others = listed ? columns().filter(({ key }) => !listed.includes(key)) : [];
    return [...new Set([...others.map(({ key }) => key), ...known])];
  };
  return {
    ...facts,
    get withheld() {
      return beyond(facts.withheld, facts.listed?.inAll);
    },
    get withheldFromInputs() {
      return beyond(facts.withheldFromInputs, facts.listed?.inInputs);
    },
    get lacks() {
      const all = columns();
      const listed = facts.fields.flatMap(({ key, declaredKey = key, required, hasDefault }) =>
        required || hasDefault ? declaredKey : [],
      );
      const own = facts.lacks?.filter((key) => !all.some((each) => each.key === key));
      return (
        own && [...all.filter(({ key, optional }) => !optional && !listed.includes(key)).map(({ key }) => key), ...own]
      );
    },
    get demanded() {
      const all = columns();
      const own = facts.demanded?.filter((key) => !all.some((each) => each.key === key));
      return own && [...all.filter(({ optional }) => !optional).map(({ key }) => key), ...own];
    },
  };
}
