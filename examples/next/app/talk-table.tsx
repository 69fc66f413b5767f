"use client";

import { type ReactNode, useState } from "react";
import { LONGEST, SHORTEST, type TalkView, TRACKS } from "../models/talk";
import { changeTalk } from "./actions";

const STEP = 5;

export function TalkTable({ talks }: { talks: TalkView.Plain[] }): ReactNode {
  const [track, setTrack] = useState<TalkView["track"]>();
  const shown = talks.filter((talk) => track === undefined || talk.track === track);
  const minutes = shown.reduce((sum, talk) => sum + talk.minutes, 0);

  return (
    <section className="card talks">
      <header>
        <div>
          <h2>Proposals</h2>
          <p className="hint">
            {shown.length} {shown.length === 1 ? "talk" : "talks"}, {minutes} minutes
          </p>
        </div>
        <div className="filter" role="group" aria-label="Filter">
          {[undefined, ...TRACKS].map((choice) => (
            <button key={choice ?? "All"} aria-pressed={choice === track} onClick={() => setTrack(choice)}>
              {choice ?? "All"}
            </button>
          ))}
        </div>
      </header>
      <table>
        <thead>
          <tr>
            <th>Talk</th>
            <th>Track</th>
            <th>Status</th>
            <th>Length</th>
          </tr>
        </thead>
        <tbody>
          {shown.map((talk) => (
            <Row key={talk.id} talk={talk} />
          ))}
        </tbody>
      </table>
    </section>
  );
}

function Row({ talk }: { talk: TalkView.Plain }): ReactNode {
  return (
    <tr className={talk.mine ? "mine" : undefined}>
      <td>
        <strong>{talk.title}</strong>
        <p className="hint">
          {talk.speaker}
          {talk.mine && " (you)"}
          {talk.firstTalk && " · first talk"}
        </p>
      </td>
      <td>{talk.track}</td>
      <td>
        <span className={`badge ${talk.status}`}>{talk.status}</span>
      </td>
      <td>{talk.mine ? <LengthStepper talk={talk} /> : `${talk.minutes} min`}</td>
    </tr>
  );
}

function LengthStepper({ talk: { id, minutes } }: { talk: TalkView.Plain }): ReactNode {
  const shorter = Math.max(minutes - STEP, SHORTEST);
  const longer = Math.min(minutes + STEP, LONGEST);
  return (
    <form action={changeTalk} className="stepper">
      <input type="hidden" name="id" value={id} />
      <button name="minutes" value={shorter} disabled={shorter === minutes} aria-label="Shorter">
        −
      </button>
      {minutes} min
      <button name="minutes" value={longer} disabled={longer === minutes} aria-label="Longer">
        +
      </button>
    </form>
  );
}
