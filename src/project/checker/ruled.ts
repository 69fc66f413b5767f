// To the checker that we start, these declarations stand in for those of `markers/ruled.ts`, where the rules are erased.
export type TypeRules = object;

export type Ruled<Type, Rules> = Type extends null | undefined ? Type : Type & { readonly "~rules"?: Rules };
