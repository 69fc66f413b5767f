import { attrFor, boilermates } from "boilermates.macro";

export const result: string[] = [];

function tag(label: string) {
  return (..._target: unknown[]): void => void result.push(label);
}

@tag("self")
@boilermates("TagInput", { setters: false })
@attrFor("TagInput", tag("input"))
export class Tag {
  colour?: string;
  @tag("both") @attrFor("TagInput", tag("input only")) name!: string;
}
