/** Every rule, in one list. Each reports to the collector and none stops the others. */
import type { Findings } from "../errors/findings";
import type { Family, FileModel } from "../model/family";
import { localScope, type Scope } from "../model/outline";
import { classIsReachable, fieldsAreDeclared, keysAreNotNumbers, variantNamesAreFree } from "./classes";
import { keysAreDistinct, staticsAreFree, traitsAreDistinct } from "./collisions";
import { defaultsWorkInEveryClass, selfCanInitialise } from "./initialisers";
import { accessorsAreConverted, defaultsSeeAllOfSelf, picksAreNotForgotten, toJsonIsPlaced } from "./leaks";
import {
  decoratedClassesDoNotBuildThemselves,
  decoratorsDoNotUseLaterVariants,
  staticsDoNotUseVariants,
} from "./load-order";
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
import { pickedKeysAreFields } from "./picks";
import { classReferencesAreValues, companionReachesItsTypes, nestedValuesAreAtHand } from "./references";
import { flattenedClassesReflect, reflectedNamesAreDistinct, reflectionOptionsAgree } from "./reflection";
import { basesAreAccountedFor, relationsAreNested, settersLeaveSequelizeAlone } from "./relations";
import {
  classRulesFindTheirFields,
  fieldsCanBeChecked,
  importedClassesAreValidated,
  rulesApplySomewhere,
  validatedClassesCanBeBuilt,
} from "./validation";

type Rule = (family: Family, findings: Findings, file: FileModel) => void;

const RULES: Rule[] = [
  classIsReachable,
  markersHaveTheirClassMarker,
  variantNamesAreFree,
  fieldsAreDeclared,
  keysAreNotNumbers,
  classNamesAreKnown,
  placementsAgree,
  pickedKeysAreFields,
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
  decoratorsDoNotUseLaterVariants,
  decoratedClassesDoNotBuildThemselves,
  keysAreDistinct,
  staticsAreFree,
  traitsAreDistinct,
  classReferencesAreValues,
  nestedValuesAreAtHand,
  reflectionOptionsAgree,
  flattenedClassesReflect,
  reflectedNamesAreDistinct,
  validatedClassesCanBeBuilt,
  fieldsCanBeChecked,
  rulesApplySomewhere,
  classRulesFindTheirFields,
];

const RULES_IN_SCOPE: ((family: Family, findings: Findings, scope: Scope) => void)[] = [
  relationsAreNested,
  basesAreAccountedFor,
  settersLeaveSequelizeAlone,
  picksAreNotForgotten,
  toJsonIsPlaced,
  accessorsAreConverted,
  defaultsSeeAllOfSelf,
  importedClassesAreValidated,
];

export function check(file: FileModel, findings: Findings): void {
  for (const family of file.families) for (const rule of RULES) rule(family, findings, file);
  companionReachesItsTypes(file, findings);
  checkInScope(file, findings, localScope(file));
}

/** The rules that can learn from other files. They never change the output. */
export function checkInScope(file: FileModel, findings: Findings, scope: Scope): void {
  for (const family of file.families) for (const rule of RULES_IN_SCOPE) rule(family, findings, scope);
}
