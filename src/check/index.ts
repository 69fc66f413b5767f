/** Every rule, in one list. Each reports to the collector and none stops the others. */
import type { Findings } from "../errors/findings";
import type { Family, FileModel } from "../model/family";
import {
  basesAreAccountedFor,
  basesCanBeRead,
  mergedKeysAreDeclared,
  rowCanBeRead,
  settersLeaveSequelizeAlone,
} from "./bases";
import { classIsReachable, fieldsAreDeclared, keysAreNotNumbers, variantNamesAreFree } from "./classes";
import { keysAreDistinct, staticsAreFree, traitsAreDistinct } from "./collisions";
import { rolesExposeNothing } from "./exposures";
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
  wrappedDecoratorsStayOnSelf,
} from "./placement";
import { otherChecksAreMeant } from "./other-checks";
import { takenKeysKeepTheirGuards, whatIsSentIsKept } from "./role-lists";
import { pickedKeysAreFields } from "./picks";
import { classReferencesAreValues, companionReachesItsTypes, nestedValuesAreAtHand } from "./references";
import { flattenedClassesReflect, reflectedNamesAreDistinct, reflectionOptionsAgree } from "./reflection";
import { relationsAreNested } from "./relations";
import {
  computedFieldsHaveAView,
  nestedRolesFit,
  rolesSeeTheirBase,
  rolesStandAlone,
  viewsPassOnNoSecret,
  viewsReadBackWhatTheyNest,
} from "./roles";
import {
  classRulesFindTheirFields,
  fieldsCanBeChecked,
  importedClassesAreValidated,
  rulesApplySomewhere,
  validatedClassesCanBeBuilt,
} from "./validation";
import {
  heldViewsAreFilled,
  listsAreMergedByKey,
  patchesCanBeApplied,
  unionsHaveMembers,
  viewersAreForViews,
  wireRulesHaveRoles,
} from "./wire";

type Rule = (family: Family, findings: Findings, file: FileModel) => void;

const RULES: Rule[] = [
  classIsReachable,
  rolesStandAlone,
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
  rowCanBeRead,
  rolesSeeTheirBase,
  nestedRolesFit,
  computedFieldsHaveAView,
  viewsPassOnNoSecret,
  rolesExposeNothing,
  viewsReadBackWhatTheyNest,
  heldViewsAreFilled,
  viewersAreForViews,
  wireRulesHaveRoles,
  listsAreMergedByKey,
  patchesCanBeApplied,
  otherChecksAreMeant,
  takenKeysKeepTheirGuards,
  whatIsSentIsKept,
  wrappedDecoratorsStayOnSelf,
  basesCanBeRead,
  mergedKeysAreDeclared,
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
  unionsHaveMembers(file, findings);
  companionReachesItsTypes(file, findings);
}
