/** Which of a member's rules are meant for its field in one class. */
import { RULES } from "../rules";
import type { FamilyClass, Field } from "./family";
import { includes } from "./fields";
import { type Constraint, survivesNesting } from "./rules";
import { alternativesOf, isNullish, type Type } from "./types";

/** Where `mapIn` gives the field another type, those that do not fit that type are dropped later, with a warning. */
export function constraintsFor(field: Field, owner: FamilyClass): Constraint[] {
  const { member, mapping } = field;
  return member.markers.rules.flatMap(({ only, constraints }) => {
    if (only) return includes(only, owner.name) ? constraints : [];
    if (!mapping) return constraints;
    // What a view makes of a value, by masking it for example, need not obey the stored value's rules.
    if (mapping.kind === "map" && owner.role?.kind === "view") {
      return constraints.filter(({ choice }) => choice === "any");
    }
    if (mapping.kind === "nested") return constraints.filter(survivesNesting);
    return constraints.filter(
      (each) =>
        each.key !== "sentAs" &&
        each.key !== "merge" &&
        (!seesValues(each) || hasDeclaredValues(mapping.typeAt("followed"), member.typeAt("followed"))),
    );
  });
}

/** A view changes no value, and runs none of the user's tests. */
export const describesOutput = ({ key }: Constraint): boolean =>
  ["checks", "compares elements", "names the type"].includes(RULES[key].step) || key === "schema";

/** The rules that a mapped or nested field has for its declared type. */
export function declaredConstraints({ member, mapping }: Field): Constraint[] {
  return mapping ? member.markers.rules.flatMap(({ only, constraints }) => (only ? [] : constraints)) : [];
}

/** It was written for values of the declared type, and would take any other for one. */
function seesValues({ key, choice }: Constraint): boolean {
  return key === "type"
    ? choice !== "integer"
    : ["enum", "schema", "test", "testAll", "check", "transform"].includes(key);
}

/** Whether all the values that rules see of one type are values of the other. */
function hasDeclaredValues(mapped: Type, declared: Type, depth = 0): boolean {
  const isWithin = (one: Type, other: Type): boolean => {
    if (one === other) return true;
    if (one.kind === "array") {
      return other.kind === "array" && depth < 8 && hasDeclaredValues(one.element, other.element, depth + 1);
    }
    if (one.kind === "reference") return other.kind === "reference" && one.path.join() === other.path.join();
    if (one.kind === "literal" && other.kind === "literal") return one.value === other.value;
    const name = one.kind === "literal" ? typeof one.value : one.kind === "primitive" && one.name;
    return other.kind === "primitive" && other.name === name;
  };
  const others = alternativesOf(declared);
  return alternativesOf(mapped).every((one) => isNullish(one) || others.some((other) => isWithin(one, other)));
}
