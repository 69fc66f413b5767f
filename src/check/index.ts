/** Every rule, in one list. Each reports to the collector and none stops the others. */
import type { Mistakes } from "../errors/mistakes";
import type { Family, FileModel } from "../model/family";
import {
  classIsReachable,
  fieldsAreDeclared,
  keysAreNotNumbers,
  markersHaveTheirClassMarker,
  variantNamesAreFree,
} from "./classes";
import { keysAreDistinct, staticsAreFree, traitsAreDistinct } from "./collisions";
import { defaultsWorkInEveryClass, selfCanInitialise } from "./initialisers";
import { decoratedClassesDoNotBuildThemselves, staticsDoNotUseVariants } from "./load-order";
import { classNamesAreKnown, fieldMarkersAgree, markersNameClassesWithTheMember } from "./markers";
import { markedMethodsHaveWhatTheyUse, methodsHaveAClass } from "./methods";
import {
  computedFieldsAreNotOnSelf,
  decoratorsLandSomewhere,
  placementsAgree,
  visibilityMatchesPlacement,
} from "./placement";
import { classReferencesAreValues, companionReachesItsTypes } from "./references";
import { flattenedClassesReflect, reflectedNamesAreDistinct, reflectionOptionsAgree } from "./reflection";

type Rule = (family: Family, mistakes: Mistakes, file: FileModel) => void;

const RULES: Rule[] = [
  classIsReachable,
  markersHaveTheirClassMarker,
  variantNamesAreFree,
  fieldsAreDeclared,
  keysAreNotNumbers,
  classNamesAreKnown,
  placementsAgree,
  visibilityMatchesPlacement,
  computedFieldsAreNotOnSelf,
  decoratorsLandSomewhere,
  fieldMarkersAgree,
  markersNameClassesWithTheMember,
  methodsHaveAClass,
  markedMethodsHaveWhatTheyUse,
  defaultsWorkInEveryClass,
  selfCanInitialise,
  staticsDoNotUseVariants,
  decoratedClassesDoNotBuildThemselves,
  keysAreDistinct,
  staticsAreFree,
  traitsAreDistinct,
  classReferencesAreValues,
  reflectionOptionsAgree,
  flattenedClassesReflect,
  reflectedNamesAreDistinct,
];

export function check(file: FileModel, mistakes: Mistakes): void {
  for (const family of file.families) for (const rule of RULES) rule(family, mistakes, file);
  companionReachesItsTypes(file, mistakes);
}
