// The overloads that exist for errors and completions must not change what these mean, or let more through.
import { Box, BoxCreate, BoxView, Job, JobDraft, JobView, Page, PageDraft, Tag, TagCreate } from "./models";
import { User, UserCreate, UserPatch, UserView } from "./models";

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function is<Wanted>(): <Given>(value: Given, ...proof: Same<Given, Wanted> extends true ? [] : [never]) => void;

declare const user: User, create: UserCreate, view: UserView, patch: UserPatch, tag: TagCreate;
declare const draft: JobDraft, jobView: JobView, box: BoxCreate<number>, page: PageDraft<{ id: number; a: 1 }, "a">;
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- it is what is being tested
declare const anything: any;
const rest = { id: 1, passwordHash: "h" };

export function genericCallers<C extends UserCreate, J extends JobDraft, T>(source: C, job: J, given: BoxCreate<T>) {
  is<User>()(User.from(source, { id: 1, passwordHash: "h", role: "admin" }));
  is<User>()(source.into(User, rest));
  is<Job>()(Job.from(job, { onDone: (result) => result.length }));
  is<Job>()(job.into(Job, { onDone: (result) => result.length }));
  is<Box<T>>()(Box.from(given, { id: 1, owner: "o" }));
  is<BoxView<T>>()(given.into(BoxView, { id: 1, preview: given.content }));
}

export function genericTarget<Target extends typeof User>(target: Target) {
  is<User>()(create.into(target, rest));
}

export function unions(either: User | UserView, job: Job | JobDraft | JobView, other: UserCreate | UserView) {
  is<UserPatch>()(UserPatch.from(either));
  is<UserPatch>()(either.into(UserPatch));
  is<Job>()(Job.from(job));
  is<UserCreate>()(either.into(UserCreate, { password: "p" }));
  // @ts-expect-error UserCreate needs an id too
  User.from(other, { passwordHash: "h" });
  // @ts-expect-error User needs an id too
  create.into(Math.random() ? User : UserView, { url: "u", id: 1 });
}

is<User>()(User.from(anything));
is<User>()(User.from(anything, rest));
is<User>()(User.from(anything, { passwordHash: "h" }));
is<User>()(User.from(create, anything));
is<User>()(User.from(anything, 0));
is<User>()(create.into(anything, rest));
is<UserCreate>()(create.into(anything));
is<Tag>()(tag.into(anything, { id: 1, slug: "s" }));
is<UserCreate>()(user.into(anything, { password: "p" }));
is<Tag>()(Tag.from(tag, { id: 1, slug: "s" }));
is<Job>()(Job.from(draft, undefined));
is<Job>()(Job.from(jobView, {}));
is<User>()(User.from(...([create, rest] as const)));

class Special extends UserCreate {}
class Admin extends User {}
is<User>()(User.from(new Special(), rest));
is<User>()(create.into(Admin, rest));

is<Box<number>>()(Box.from(box, { id: 1, owner: "o" }));
is<Box<number>>()(Box.from<number>(box, { id: 1, owner: "o" }));
is<Box<string>>()(Box.from<string>(anything));
is<Box<unknown>>()(Box.from(anything, { id: 1, owner: "o" }));
is<Page<{ id: number; a: 1 }, "a">>()(Page.from(page, { sortedBy: "a", total: 1 }));
is<Page<{ id: number }>>()(Page.from<{ id: number }>(anything, { sortedBy: "id", total: 1 }));
export const wider: BoxCreate<number | string> = box;
// @ts-expect-error the source holds numbers
Box.from<string>(box, { id: 1, owner: "o" });
// @ts-expect-error so must its preview
BoxView.from(box, { id: 1, preview: "p" });

is<UserPatch[]>()([user, view, patch].map(UserPatch.from));
is<Job[]>()([draft].map(Job.from));
is<Job[]>()(Array.from([draft], Job.from));
is<BoxCreate<number>[]>()([box].map(BoxCreate.from<number>));
is<Promise<UserPatch>>()(Promise.resolve(user).then(UserPatch.from));
is<Promise<Job>>()(Promise.resolve(draft).then(Job.from));
export const callback: (source: UserCreate, given: typeof rest) => User = User.from;
// @ts-expect-error each needs a second argument
[create].map(User.from);
// @ts-expect-error the same
Promise.resolve(create).then(User.from);
// @ts-expect-error it is of another family
[tag].map(Job.from);

const { from } = User;
is<User>()(from(create, rest));
is<User>()(User.from.call(undefined, user, 0));
export const parameters: Same<Parameters<typeof User.from>, [source: User, index?: number | undefined]> = true;
export const returned: Same<ReturnType<typeof User.from>, User> = true;
export const lastTarget: Same<ReturnType<UserCreate["into"]>, UserPatch> = true;
