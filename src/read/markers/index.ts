import type * as PublicMarkers from "../../markers";
import type { Marker } from "../marker";
import { annotate } from "./annotate";
import { boilermates, inherited, partial } from "./family";
import { nestedIn } from "./nesting";
import { attrFor, notIn, onlyIn, onlyInSelf, pick } from "./placement";
import { field, reflect } from "./reflection";
import { computed, mapIn, optionalIn, renameIn, requiredIn } from "./reshaping";
import { input, patch, view } from "./roles";
import { fieldsOf } from "./rows";
import { oneOf } from "./unions";
import { rule, validated } from "./validation";
import { variantNames } from "./variant-names";

/** A public marker with no definition does not compile, and neither does a definition with no public marker. */
export const MARKERS: Record<keyof typeof PublicMarkers, Marker> = {
  input,
  patch,
  view,
  fieldsOf,
  boilermates,
  reflect,
  pick,
  partial,
  inherited,
  attrFor,
  onlyIn,
  notIn,
  onlyInSelf,
  optionalIn,
  requiredIn,
  renameIn,
  mapIn,
  nestedIn,
  computed,
  field,
  validated,
  rule,
  oneOf,
  annotate,
  variantNames,
};

export type MarkerName = keyof typeof MARKERS;

export function isMarkerName(name: string): name is MarkerName {
  return Object.hasOwn(MARKERS, name);
}
