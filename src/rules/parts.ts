/** What several definitions are made of. */
import type * as t from "@babel/types";
import { literalValue } from "../syntax/ast";
import type { Hole } from "../syntax/quote";
import type { Argument, Details, Keyword, Site } from "./definition";

/** The message for a limit, which may be known only at run time. */
export const saying =
  (start: string, unit?: string) =>
  ({ cx, constraint }: Site): Hole => {
    const known = literalValue(constraint.value);
    const end = unit ? ` ${unit}${known === 1 ? "" : "s"}.` : ".";
    return known === undefined
      ? cx.expression`${`${start} `} + ${constraint.value} + ${end}`
      : `${start} ${known}${end}`;
  };

export const underItsKey = ({ cx, constraint: { key, value } }: Site): t.Expression =>
  cx.expression`{ ${key}: ${value} }`;

export const readCount = ({ literal, refuse }: Argument): Details | undefined =>
  literal === undefined || (Number.isInteger(literal) && Number(literal) >= 0)
    ? {}
    : refuse("a whole number that is not negative", "1");

/** JSON Schema has the same key, with the same meaning. */
export const sameKeyword = ({ cx, constraint: { key, value } }: Site): Keyword[] => [
  [key, cx.properties`${key}: ${value}`],
];

export const beyondJsonSchema = (): Keyword[] => [];
