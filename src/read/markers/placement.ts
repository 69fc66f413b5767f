/** The markers that say which classes get a member or a decorator. */
import type { ClassDeclaration, DecoratorUse, ListedKey, Named, Placement } from "../../model/declaration";
import type { ReadContext } from "../context";
import { readString } from "../literals";
import type { Marker, MarkerUse } from "../marker";
import { readDecoratorArguments } from "../marker-use";

function placing(marker: Placement["marker"], example: string): Marker {
  const isBare = marker === "onlyInSelf";
  return {
    place: "member",
    example,
    arguments: isBare ? "bare" : [0, Infinity],
    needs: "boilermates",
    names: isBare ? "none" : "classes",
    namesIn: isBare ? undefined : "every argument",
    // Which of the three may stand together is the rule `placementsAgree`.
    repeats: "freely",
    onMember({ classes, node }, { markers }) {
      const placement = { marker, classes, node };
      if (!isBare && classes.length === 0) markers.unreadable = true;
      // The same marker on a getter and on its setter says one thing, not two.
      else if (!markers.placements.some((other) => meaning(other) === meaning(placement))) {
        markers.placements.push(placement);
      }
    },
  };
}

function meaning({ marker, classes }: Placement): string {
  return JSON.stringify([marker, classes.map(({ name }) => name).sort()]);
}

export const onlyIn = placing("onlyIn", '@onlyIn("OrderRequest")');
export const notIn = placing("notIn", '@notIn("OrderRequest")');
export const onlyInSelf = placing("onlyInSelf", "@onlyInSelf");

export const pick: Marker = {
  place: "class",
  example: '@pick("UserPublic", "id", "name")',
  arguments: [1, Infinity],
  needs: "boilermates",
  names: "variants",
  namesIn: "first argument",
  repeats: "freely",
  onClass({ classes, args }, declaration, context) {
    addPick(
      declaration,
      classes,
      args.slice(1).flatMap((node) => readString(node, "A key", context) ?? []),
    );
  },
};

export function addPick({ picks, members }: ClassDeclaration, classes: Named[], keys: ListedKey[]): void {
  picks.push({ classes, keys });
  for (const member of members) {
    const hasGetter = member.parts.some(({ node }) => "kind" in node && node.kind === "get");
    member.pickedGetter ||= hasGetter && keys.some(({ name }) => name === member.key);
  }
}

export const attrFor: Marker = {
  place: "class or member",
  example: '@attrFor("OrderRequest", IsString())',
  arguments: [2, Infinity],
  needs: "boilermates",
  names: "holders",
  namesIn: "first argument",
  repeats: "freely",
  onClass: (use, declaration, context) => declaration.decorators.push(...sentDecorators(use, context)),
  onMember: (use, _member, context, decorators) => decorators.push(...sentDecorators(use, context)),
};

function sentDecorators(use: MarkerUse, context: ReadContext): DecoratorUse[] {
  return readDecoratorArguments(use, context).map((expression) => ({ expression, only: use.classes }));
}
