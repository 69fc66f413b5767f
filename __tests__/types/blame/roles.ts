import { computed, input, nestedIn, onlyIn, patch, view } from "boilermates.macro";

export interface Viewer {
  id: number;
}

@input("Signup", "email", "name")
@patch("MemberPatch", "...Signup")
@view("MemberPublic", "id", "name")
@view("Profile", "name")
export class Member {
  id!: number;
  email!: string;
  name!: string;
  level = 1;
  passwordHash!: string;
  @onlyIn("Profile") @computed((member: Member, viewer: Viewer) => member.id === viewer.id) protected isMe!: boolean;
}

@view("NoteView", "text", "author")
export class Note {
  text!: string;
  @nestedIn("NoteView", Profile) author!: Member;
}
