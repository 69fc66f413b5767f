/** Every rule, in one list. Each reports to the collector and none stops the others. */
import type { Findings } from "../errors/findings";
import type { Family, FileModel } from "../model/family";
import { classIsReachable, fieldsAreDeclared, keysAreNotNumbers, variantNamesAreFree } from "./classes";
import { keysAreDistinct, staticsAreFree, traitsAreDistinct } from "./collisions";
import { defaultsWorkInEveryClass, selfCanInitialise } from "./initialisers";
import { decoratedClassesDoNotBuildThemselves, staticsDoNotUseVariants } from "./load-order";
import {
  classNamesAreKnown,
  markersHaveTheirClassMarker,
  markersRepeatOnlyWhereTheyMay,
  markersNameClassesWithTheMember,
} from "./markers";
import { markedMethodsHaveWhatTheyUse, methodsHaveAClass } from "./methods";
import {
  computedFieldsAreNotOnSelf,
  decoratorsLandSomewhere,
  placementsAgree,
  visibilityMatchesPlacement,
} from "./placement";
import { classReferencesAreValues, companionReachesItsTypes } from "./references";
import { flattenedClassesReflect, reflectedNamesAreDistinct, reflectionOptionsAgree } from "./reflection";

type Rule = (family: Family, findings: Findings, file: FileModel) => void;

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
  markersRepeatOnlyWhereTheyMay,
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

export function check(file: FileModel, findings: Findings): void {
  for (const family of file.families) for (const rule of RULES) rule(family, findings, file);
  companionReachesItsTypes(file, findings);
}
