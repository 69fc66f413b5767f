export type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** `is<Expected>()(value)` compiles only if the value has exactly that type, so `any` fails too. */
export declare function is<Expected>(): <Actual>(value: Actual, ...mismatch: Same<Actual, Expected> extends true ? [] : [never]) => void;

export declare function same<A, B>(...mismatch: Same<A, B> extends true ? [] : [never]): void;

// @ts-expect-error the check can fail
is<string>()(1);
// @ts-expect-error and `any` does not pass it
is<string>()(JSON.parse(""));
