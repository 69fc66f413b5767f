import { view } from "boilermates.macro";

@view("Problem", "message", "issues", { fromJSON: true })
export class Refusal {
  message!: string;
  issues?: { path: string; message: string }[];
}
