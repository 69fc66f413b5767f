/** `parse` runs none of class-validator's decorators. */
import type { Findings } from "../errors/findings";
import { listOf, quote } from "../errors/wording";
import type { Named } from "../model/declaration";
import { propertyDecorators } from "../model/decorators";
import type { Family, FileModel } from "../model/family";
import { type Parser, shapesWithin } from "../model/parser";
import { isView } from "../model/roles";
import { otherCheckIn } from "../read/other-checks";
import { literalValue } from "../syntax/ast";

/** The field's type says what these do. */
const IMPLIED = /^(Allow|ValidateNested|Is(Optional|Defined|String|Number|Boolean|Date|Array|Object|Instance))$/;

/** The rule for each decorator. `$0` and `$1` are its arguments. */
const RULES: Record<string, string> = {
  IsEmail: 'format: "web-email"',
  IsUrl: 'format: "web-url"',
  IsUUID: 'format: "uuid"',
  IsDateString: 'format: "date-time"',
  IsISO8601: 'format: "date-time"',
  IsRFC3339: 'format: "date-time"',
  IsIP: 'format: "ipv4"',
  IsInt: 'type: "integer"',
  IsPositive: "exclusiveMinimum: 0",
  IsNegative: "exclusiveMaximum: 0",
  IsNotEmpty: "minLength: 1",
  IsDivisibleBy: "multipleOf: $0",
  Min: "minimum: $0",
  Max: "maximum: $0",
  MinLength: "minLength: $0",
  MaxLength: "maxLength: $0",
  Length: "minLength: $0, maxLength: $1",
  Matches: "pattern: $0",
  IsIn: "enum: $0",
  IsEnum: "enum: $0",
  ArrayMinSize: "minItems: $0",
  ArrayMaxSize: "maxItems: $0",
  ArrayNotEmpty: "minItems: 1",
  ArrayUnique: "uniqueItems: true",
};

export function otherChecksAreMeant({ classes, declaration }: Family, findings: Findings, file: FileModel): void {
  const idle = new Map<Named["node"], { check: Named; label: string; owners: string[]; isInherited: boolean }>();
  for (const owner of classes.filter(
    (each) => each.validation && !isView(each) && !each.validation.keepsClassValidator,
  )) {
    for (const entry of owner.parser!.entries) {
      const { member, label } = entry.field;
      const own = propertyDecorators(member, owner, declaration).flatMap(
        (each) => otherCheckIn(each, file.declaration.bindings) ?? [],
      );
      const checks = [...own, ...((member.inheritance && owner.isSelf) || owner.role ? member.otherChecks : [])];
      for (const check of checks.filter((each) => !isCovered(each, entry))) {
        const isInherited = !own.includes(check) && member.inheritance !== undefined;
        idle.set(check.node, {
          check,
          label,
          isInherited,
          owners: [...(idle.get(check.node)?.owners ?? []), owner.name],
        });
      }
    }
  }
  for (const { check, label, owners, isInherited } of idle.values()) {
    findings.loss(
      isInherited ? declaration.node.superClass! : check.node,
      `@${check.name} on ${label} is class-validator's, so ${listOf(
        owners.map((name) => `${name}.parse`),
        "and",
      )} ${owners.length > 1 ? "do" : "does"} not run it.`,
      `Write @rule({ ${partsOfRule(check).join(", ")} })${isInherited ? ", and mark the base @validated" : ""}. ${howToKeep(check, owners, declaration)}`,
    );
  }
}

/** Beside roles a decorator stays on self, so the option alone would only silence the warning. */
function howToKeep({ name }: Named, owners: string[], { roleMarker, name: self }: Family["declaration"]): string {
  const variants = roleMarker ? owners.filter((each) => each !== self).map(quote) : [];
  if (variants.length === 0) {
    return "If class-validator is run as well, say so with @validated({ classValidator: true }).";
  }
  const names = variants.length > 1 ? `[${variants.join(", ")}]` : variants[0]!;
  return `To have class-validator run it there, write @attrFor(${names}, ${name}(…)), and add the option { classValidator: true }.`;
}

function isCovered(check: Named, { value }: Parser["entries"][number]): boolean {
  const { name } = check;
  if (IMPLIED.test(name)) return true;
  const shapes = shapesWithin([value]);
  const values = [value, ...shapes.flatMap((shape) => (shape.kind === "array" ? [shape.element] : []))];
  const alternatives = values.flatMap((each) => each.alternatives);
  const has = (...kinds: string[]): boolean => shapes.some(({ kind }) => kinds.includes(kind));
  const keys = partsOfRule(check).map((part) => part.split(":")[0]);
  const [key] = keys;
  if (has("schema") || (key === "enum" && has("literals", "enum")) || (key === "type" && has("integer"))) return true;
  if ((name === "IsNotEmpty" && !has("string")) || (key === "format" && has("date"))) return true;
  const given = alternatives.flatMap(({ constraints }) => constraints.map((each): string => each.key));
  return keys.every((each) => given.includes(each!));
}

/** Each is a key with its value. */
function partsOfRule({ name, node }: Named): string[] {
  if (!Object.hasOwn(RULES, name)) return ["test: …"];
  const args = node.type === "CallExpression" ? node.arguments : [];
  const textAt = (at: number): string | undefined => {
    const argument = args[at];
    if (!argument || argument.type === "ObjectExpression") return undefined;
    if (argument.type === "RegExpLiteral") return `/${argument.pattern}/${argument.flags}`;
    const literal = literalValue(argument);
    return typeof literal === "number" ? String(literal) : argument.type === "Identifier" ? argument.name : "…";
  };
  if (name === "IsIP" && args[0] && String(literalValue(args[0])) === "6") return ['format: "ipv6"'];
  return RULES[name]!.split(", ")
    .filter((part) => part !== "minLength: $0" || name !== "Length" || textAt(0) !== "0" || textAt(1) === undefined)
    .filter((part) => !part.endsWith("$1") || textAt(1) !== undefined)
    .map((part) => part.replace(/\$(\d)/, (_all, at: string) => textAt(Number(at)) ?? "…"));
}
