import { boilermates, computed, mapIn, onlyIn, optionalIn, renameIn, requiredIn } from "boilermates.macro";

@boilermates("TaskJson")
export class Task {
  @requiredIn("TaskJson") id?: number;
  @optionalIn("TaskJson") priority = 1;

  /** In cents. */
  @renameIn("TaskJson", "unit-cost") unitCost!: number;

  @mapIn("TaskJson", (due: Date): string => due.toISOString(), (due: string): Date => new Date(due))
  due!: Date;

  @onlyIn("TaskJson") @computed((task: Task) => task.priority > 5) protected urgent!: boolean;
}

export const result = TaskJson.from(Task.of({ unitCost: 5, due: new Date(0) }), { id: 1 });
