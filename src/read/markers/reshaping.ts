/** The markers that give a field another form in a variant. */
import type { OncePerClass } from "../../model/declaration";
import { readBoolean, readOptions, readString, readStrings, splitOptions } from "../literals";
import type { Marker } from "../marker";
import { oneOrMany, readClassNames } from "../marker-use";
import { demandsViewer, takesContext } from "../needs";
import { isUndefined, readContextParameter, readFunction, readResultType } from "../user-functions";

const ONE_OPTIONALITY: OncePerClass = {
  problem: (key, name) => `${key} is made optional or required twice in ${name}.`,
};

export const ONE_TYPE: OncePerClass = { problem: (key, name) => `${key} is given two types in ${name}.` };

function optionality(optional: boolean, example: string): Marker {
  return {
    place: "field",
    example,
    arguments: [0, Infinity],
    needs: "boilermates",
    names: "variant holders",
    namesIn: "own",
    repeats: ONE_OPTIONALITY,
    onMember(use, { markers }, context) {
      const [names, written] = optional ? [use.args] : splitOptions(use.args);
      const nullable = readBoolean(readOptions(written, ["nullable"], context).nullable, "nullable", context);
      use.classes = readClassNames(use, names.flatMap(oneOrMany), context);
      markers.overrides.push({ classes: use.classes, optional, dropsNull: nullable === false });
    },
  };
}

export const optionalIn = optionality(true, '@optionalIn("OrderRequest")');
export const requiredIn = optionality(false, '@requiredIn("OrderResponse")');

export const renameIn: Marker = {
  place: "field",
  example: '@renameIn("OrderResponse", "unit_cost")',
  arguments: [2, 2],
  needs: "boilermates",
  names: "variant holders",
  namesIn: "first argument",
  repeats: { problem: (key, name) => `${key} is renamed twice in ${name}.` },
  onMember({ classes, args }, { markers }, context) {
    markers.overrides.push({ classes, key: readString(args[1]!, "The new key", context) });
  },
};

export const mapIn: Marker = {
  place: "field",
  example: '@mapIn("OrderResponse", (due: Date): string => due.toISOString())',
  arguments: [2, 3],
  needs: "boilermates",
  names: "variant holders",
  namesIn: "first argument",
  repeats: ONE_TYPE,
  onMember(use, { markers }, context) {
    const [, first, second] = use.args;
    const code = readFunction(use, first!, context);
    const to = code && {
      ...code,
      context: readContextParameter(code, context),
      takesContext: () => demandsViewer(code, context.scopes.followed),
    };
    const back = second && !isUndefined(second) ? readFunction(use, second, context) : undefined;
    if (to) markers.mappings.push({ kind: "map", classes: use.classes, to, back, ...readResultType(to, context) });
  },
};

export const computed: Marker = {
  place: "field",
  example: "@computed((order: Order) => order.total())",
  arguments: [1, 2],
  needs: "boilermates",
  names: "none",
  repeats: "never",
  onMember(use, { markers }, context) {
    const code = readFunction(use, use.args[0]!, context);
    const { reads } = readOptions(use.args[1], ["reads"], context);
    const named = readStrings(reads, "reads", context).map(({ name, node }) => ({ key: name, node, deferred: false }));
    markers.computed = code && {
      ...code,
      reads: reads ? [...named, ...(code.reads ?? [])] : code.reads,
      context: readContextParameter(code, context),
      takesContext: () => takesContext(code, context.scopes.followed),
    };
  },
};
