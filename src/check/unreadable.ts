/** Says why a field cannot be checked, and advises only what would compile. */
import { quote } from "../errors/wording";
import type { FamilyClass, FileModel } from "../model/family";
import type { Problem, Whereabouts } from "../model/problems";
import { isView } from "../model/roles";
import { alternativesOf, type Reason, type Type } from "../model/types";
import { explainMisfit } from "./misfits";
import { explainWhole } from "./roles";

export function explainProblem(problem: Problem, owner: FamilyClass, file: FileModel): [problem: string, fix: string] {
  const { label } = problem.field;
  if (problem.kind === "misfit") return explainMisfit(problem);
  if (problem.kind === "whole") return explainWhole(problem.field, problem.name, problem.withheld);
  if (problem.kind === "role") return [`${label} cannot be in ${owner.name}: ${problem.why.text}.`, problem.why.fix!];
  if (problem.kind === "not validated") {
    return explainNotValidated(label, problem.reference.path.join("."), problem.isOnlyBase);
  }
  const why = reasonFor(problem.type);
  const { member, alias } = problem;
  const places = [member, alias?.name === member?.name ? undefined : alias].flatMap((each) =>
    each ? [describe(each)] : [],
  );
  const where = places.length > 0 ? `in ${places.join(", in ")}, ` : "";
  return [
    `${label} cannot be ${isView(owner) ? `in ${owner.name}, which copies only what it can read` : "validated"}: ${where}${why.text}.`,
    adviceFor(problem, why, owner, file),
  ];
}

const describe = ({ name, file }: Whereabouts): string => (file ? `${name} (${file})` : name);

export function explainNotValidated(label: string, name: string, isOnlyBase = false): [problem: string, fix: string] {
  return isOnlyBase
    ? [
        `${label} holds ${name}, which is abstract or generic, and so has no parse.`,
        `Give it a @validated subclass of ${name} as its type.`,
      ]
    : [
        `${label} holds ${name}, which is not validated, so its fields would go unchecked.`,
        `Name ${name} in a @validated on its own class.`,
      ];
}

export function reasonFor(type: Type): Reason {
  if ("why" in type && type.why) return type.why;
  switch (type.kind) {
    case "set":
    case "map":
    case "promise":
      return { text: `JSON has no ${type.kind}` };
    case "parameter":
      return { text: "nothing says what its type parameter stands for" };
    case "object":
      return { text: "its key __proto__ would set the result's prototype" };
    case "record": {
      const keys = alternativesOf(type.key);
      const reason = keys.map((key) => "why" in key && key.why).find(Boolean);
      if (keys.some(({ rules }) => rules)) {
        return {
          text: "a record's keys can be held to rules only if they are all strings",
          fix: "Give it string keys.",
        };
      }
      return reason || { text: "a record's keys must be strings, numbers or literals" };
    }
    default:
      return { text: type.node.type.startsWith("TS") ? "its type cannot be read" : "nothing says what its type is" };
  }
}

function adviceFor(
  { field, type, isInside }: Problem & { kind: "unseen" },
  why: Reason,
  owner: FamilyClass,
  file: FileModel,
): string {
  if (why.fix && (why.cause === "not followed" || why.cause === "rule")) return why.fix;
  const { member, mapping } = field;
  const add = (check: string): string => {
    const rule = `rule({ ${check}${mapping ? `, in: ${quote(owner.name)}` : ""} })`;
    if (member.inheritance && member.columnType && !mapping) {
      return `${member.key}: { ${check} } in the table of fieldsOf`;
    }
    return member.inheritance ? `@inherited(${quote(member.key)}, ${rule})` : `@${rule}`;
  };
  const isUntyped = !isInside && type.kind === "unseen" && !type.why && !type.node.type.startsWith("TS");
  const first = !isUntyped
    ? why.fix
    : file.declaration.typescript
      ? "Write its type."
      : `Add ${add('type: "string"')}, with "number", "integer", "boolean" or "date" as it may be.`;
  // Such as a Decimal.
  const isValue = !isInside && !mapping && type.kind === "reference" && type.classTraits?.isFromPackage === true;
  const byCodec = isValue && `Add ${add("sentAs: …")} with a Codec, which says how it travels as JSON.`;
  const bySchema = `${first || byCodec ? "Or add" : "Add"} ${add("schema: …")} with a Standard Schema for the value.`;
  return [first, byCodec, bySchema, `${add('type: "any"')} lets it through unchecked.`].filter(Boolean).join(" ");
}
