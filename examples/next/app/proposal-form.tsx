"use client";

import { type ReactNode, useActionState, useEffect, useRef } from "react";
import { TalkForm } from "../models/talk";
import { proposeTalk } from "./actions";
import { Field } from "./field";

export function ProposalForm(): ReactNode {
  const [{ stored, issues, typed }, action, pending] = useActionState(proposeTalk, {});
  const form = useRef<HTMLFormElement>(null);
  useEffect(() => {
    form.current?.querySelector<HTMLElement>(".field:has(.issue) input")?.focus();
  }, [issues]);

  return (
    <form ref={form} action={action} noValidate className="card proposal">
      <h2>Propose a talk</h2>
      {TalkForm.describe().fields.map((field) => (
        <Field
          key={field.name}
          field={field}
          typed={typed?.[field.name]}
          issue={issues?.find(({ path }) => path[0] === field.name)?.message}
        />
      ))}
      <button disabled={pending}>Send proposal</button>
      <p role="status">{stored && "Thank you. Your talk is on the list."}</p>
    </form>
  );
}
