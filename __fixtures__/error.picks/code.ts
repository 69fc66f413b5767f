import { attrFor, boilermates, nestedIn, notIn, onlyIn, pick, renameIn } from "boilermates.macro";

declare function models(...classes: unknown[]): (...target: unknown[]) => void;

@boilermates("View", "Other", { structural: true, setters: true })
@pick("View", "nmae", "hidden", "secret", "greet", "label", "id", "id", "initial")
@pick("User", "id")
@models(View, () => Other)
@attrFor("View", models(Other, User))
export class User {
  id!: number;
  @renameIn("Other", "label") name!: string;
  @notIn("View") hidden!: string;
  private secret = 1;
  @nestedIn("Other", Other) friend!: Promise<User>;
  greet(): void {}
  @onlyIn("View") protected get initial(): string {
    return "";
  }
}
