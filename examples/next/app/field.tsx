import type { ReactNode } from "react";
import { type TalkForm, TRACKS } from "../models/talk";

interface Props {
  field: ReturnType<typeof TalkForm.describe>["fields"][number];
  typed?: string;
  issue?: string;
}

/** Draws a field from what the class says of it: its type, its label and its doc comment. */
export function Field({ field, typed, issue }: Props): ReactNode {
  const { name, type, doc, meta } = field;
  const aria = { "aria-invalid": issue !== undefined, "aria-describedby": `${name}-note` };
  const note = (
    <p id={`${name}-note`} className={issue ? "issue" : "hint"}>
      {issue ?? doc}
    </p>
  );

  if (name === "track") {
    return (
      <fieldset className="field" role="radiogroup" {...aria}>
        <legend>{meta.label}</legend>
        <div className="choices">
          {TRACKS.map((track) => (
            <label key={track}>
              <input type="radio" name={name} value={track} defaultChecked={typed === track} />
              {track}
            </label>
          ))}
        </div>
        {note}
      </fieldset>
    );
  }

  return (
    <div className="field">
      {type === "boolean" ? (
        <label className="tick">
          <input type="checkbox" name={name} defaultChecked={typed !== undefined} {...aria} />
          {meta.label}
        </label>
      ) : (
        <label>
          {meta.label}
          <input name={name} defaultValue={typed ?? ""} inputMode={meta.keyboard} {...aria} />
        </label>
      )}
      {note}
    </div>
  );
}
