const { cpSync } = require("node:fs");
const { project } = require("../../support/project");

/** What a call in these tests can name. */
const PRELUDE = `import { Box, BoxCreate, BoxView, Job, JobDraft, Page, PageDraft, Tag, TagCreate } from "./models";
import { User, UserCreate, UserPatch, UserView } from "./models";
import { Post, PostCreate, PostView } from "./post";
import { Member, MemberPublic, NoteView, Profile, Signup } from "./roles";
declare const signup: Signup, member: Member;
declare const user: User, create: UserCreate, view: UserView, tag: TagCreate, draft: JobDraft, post: PostCreate;
declare const box: BoxCreate<number>, boxView: BoxView<number>, page: PageDraft<{ id: number }>;
declare const row: { id: number; title: string }, narrowRow: { id: number };
`;

const OPTIONS = { strict: true, noEmit: true, target: "es2022", lib: ["es2022"], module: "nodenext", types: [] };

/** The models of this folder, with their companions. */
function modelProject() {
  const folder = project({ "tsconfig.json": JSON.stringify({ compilerOptions: OPTIONS }) }).linkPackage();
  cpSync(__dirname, folder.root, { recursive: true, filter: (path) => !path.endsWith(".js") });
  const { status, stderr } = folder.cli("generate");
  if (status !== 0) throw new Error(stderr);
  return folder;
}

module.exports = { modelProject, OPTIONS, PRELUDE };
