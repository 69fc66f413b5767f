import { annotate, boilermates, notIn, onlyIn } from "boilermates.macro";

class Note {
  id;
  text = "";
  token;
}

annotate(Note, [boilermates("NoteDraft", { setters: false })], { id: notIn("NoteDraft"), token: [onlyIn("NoteDraft")] });

export const result = Note.from(NoteDraft.of({ text: "hi", token: "t" }), { id: 1 });
