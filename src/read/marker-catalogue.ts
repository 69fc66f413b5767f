type Place = "class" | "member" | "field" | "class or member" | "statement" | "expression";

interface MarkerFacts {
  place: Place;
  /** It is written without brackets. */
  bare?: true;
  example: string;
}

const CATALOGUE = {
  boilermates: { place: "class", example: '@boilermates("OrderRequest") export class Order {}' },
  reflect: { place: "class", bare: true, example: "@reflect export class User {}" },
  partial: { place: "class", example: '@partial("OrderPatch")' },
  inherited: { place: "class", example: '@inherited("createdAt")' },
  attrFor: { place: "class or member", example: '@attrFor("OrderRequest", IsString())' },
  onlyIn: { place: "member", example: '@onlyIn("OrderRequest")' },
  notIn: { place: "member", example: '@notIn("OrderRequest")' },
  onlyInSelf: { place: "member", bare: true, example: "@onlyInSelf" },
  optionalIn: { place: "field", example: '@optionalIn("OrderRequest")' },
  requiredIn: { place: "field", example: '@requiredIn("OrderResponse")' },
  renameIn: { place: "field", example: '@renameIn("OrderResponse", "unit_cost")' },
  mapIn: { place: "field", example: '@mapIn("OrderResponse", (due: Date): string => due.toISOString())' },
  nestedIn: { place: "field", example: '@nestedIn("OrderResponse", LineResponse, Line)' },
  computed: { place: "field", example: "@computed((order: Order) => order.total())" },
  field: { place: "field", example: '@field({ rename: "_id" })' },
  annotate: { place: "statement", example: 'annotate(Order, [boilermates("OrderRequest")], { id: onlyInSelf });' },
  variantNames: { place: "expression", example: "const LinkNames = variantNames(Link);" },
} satisfies Record<string, MarkerFacts>;

export type MarkerName = keyof typeof CATALOGUE;

export const MARKERS: Record<MarkerName, MarkerFacts> = CATALOGUE;

export function isMarkerName(name: string): name is MarkerName {
  return Object.hasOwn(MARKERS, name);
}

const PLACES: Record<Place, string> = {
  class: "It goes on a top-level class",
  member: "It goes on a field, method or accessor of a @boilermates class",
  field: "It goes on a field of a marked class",
  "class or member": "It goes on a @boilermates class or on one of its members",
  statement: "Call it at the top level of the file, after the class",
  expression: "Call it directly",
};

export function whereItBelongs(marker: MarkerName): string {
  return `${PLACES[MARKERS[marker].place]}, as in: ${MARKERS[marker].example}`;
}

export function usageOf(marker: MarkerName): string {
  return `Write it as in: ${MARKERS[marker].example}`;
}
