/** The marker that makes one body of several classes. Its types are aliases, which a library's declarations can spell out. */
import type { Issue } from "./issue";
import { untransformed } from "./untransformed";

type Marked = { readonly prototype: unknown; jsonSchema(): object };

type View = Marked & { readonly select: unknown };

type Instance<Member> = Member extends { readonly prototype: infer Own } ? Own : never;

type Result<Out> = { value: Out; issues?: undefined } | { issues: Issue[] };

type Schema<In, Out, Answer = Result<Out>> = {
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: string;
    readonly types?: { readonly input: In; readonly output: Out } | undefined;
    readonly validate: (input: unknown) => Answer;
    readonly jsonSchema: {
      readonly [Side in "input" | "output"]: (options: { readonly target: string }) => Record<string, unknown>;
    };
  };
};

type Schemas<In, Out> = { readonly schema: Schema<In, Out>; readonly listSchema: Schema<In[], Out[]> };

type InputOf<Member> = Member extends { readonly withoutChecks: infer Plain }
  ? InputOf<Plain>
  : Member extends { readonly schema: Schema<infer In, unknown> }
    ? In
    : never;

type All<Each> = (Each extends unknown ? (each: Each) => void : never) extends (each: infer Every) => void
  ? Every
  : never;

type Contextual<Member> = Extract<Member, { for: unknown }>;

/** Boxed, so that a context which is a union stays one. */
type Context<Member> =
  All<Member extends { for(context: infer Own): unknown } ? { is: Own } : never> extends {
    is: infer Every;
  }
    ? Every
    : never;

type Bound<Member> = Member extends { for(context: never): infer Result } ? Result : Member;

type Common<Member extends Marked> = (abstract new () => Instance<Member>) & { jsonSchema: Member["jsonSchema"] };

type Outcome<Out> =
  { success: true; data: Out; issues?: undefined } | { success: false; data?: undefined; issues: Issue[] };

type Parsing<In, Out> = Schemas<In, Out> &
  Schema<In, Out> & { parse(input: unknown): Out; safeParse(input: unknown): Outcome<Out> };

type Checking<In, Out> = Schema<In, Out, Promise<Result<Out>>> & {
  parse(input: unknown): Promise<Out>;
  safeParse(input: unknown): Promise<Outcome<Out>>;
  readonly schema: Schema<In, Out, Promise<Result<Out>>>;
  readonly listSchema: Schema<In[], Out[], Promise<Result<Out[]>>>;
};

/** What a class that holds the union reads its context from. */
type Asks<Member> = Member extends { readonly withoutChecks: { readonly "~asks"?: infer Own } } ? Own : never;

type Checked<Member, In, Out> = {
  for(
    ...context: undefined extends Context<Member> ? [context?: Context<Member>] : [context: Context<Member>]
  ): Checking<In, Out>;
  readonly withoutChecks: Parsing<In, Out> & { readonly "~asks"?: Asks<Member> };
  readonly listSchema: Schema<In[], Out[]>;
};

type Parsers<Member extends Marked> = Common<Member> &
  ([Contextual<Member>] extends [never]
    ? Parsing<InputOf<Member>, Instance<Member>>
    : Checked<Member, InputOf<Member>, Instance<Member>>);

type Viewing<Row, Out> = Schemas<Row, Out> & { from(this: void, row: Row, index?: number): Out };

type Decoded<Member> = Member extends { decode(value: unknown): infer Result } ? Result : never;

type Views<Member extends View> = Common<Member> & {
  readonly select: All<Member["select"]>;
} & ([Contextual<Member>] extends [never]
    ? Viewing<InputOf<Member>, Instance<Member>> & Schema<InputOf<Member>, Instance<Member>>
    : { for(context: Context<Member>): Viewing<InputOf<Bound<Member>>, Instance<Member>> }) &
  ([Member] extends [{ decode: unknown }]
    ? { fromJSON(value: unknown): Instance<Member>; decode(value: unknown): Decoded<Member> }
    : unknown);

/**
 * Makes a whole body of several inputs, or of several views. It has what they have, and its name is also the type of
 * their instances. A key with literal values selects the member.
 *
 * @example
 * ```ts
 * export const Payment = oneOf(CardInput, BankInput);
 * ```
 */
export const oneOf: <Members extends [Marked, Marked, ...Marked[]]>(
  ...members: Members
) => [Members[number]] extends [View] ? Views<Extract<Members[number], View>> : Parsers<Members[number]> =
  untransformed;
