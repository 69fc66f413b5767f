import { ApiProperty, ApiSchema } from "@nestjs/swagger";
import { computed, input, nestedIn, onlyIn, patch, rule, validated, view } from "boilermates.macro";

export enum Stage {
  Draft = "draft",
  Live = "live",
}

@input("AuthorInput", "name")
@view("AuthorView", "name")
export class Author {
  @rule({ maxLength: 9 }) name!: string;
  salary!: number;
}

@input("TopicInput", "title", "level", "stage", "author")
@patch("TopicPatch", "title", "level")
@view("TopicView", "id", "title", "stage", "author")
@view("TopicForViewer", "id")
export class Topic {
  id!: number;
  /** What it is about. */
  @rule({ minLength: 2 }) title!: string;
  level: 1 | 2 | null = null;
  stage: Stage = Stage.Draft;
  @nestedIn("TopicInput", AuthorInput) @nestedIn("TopicView", AuthorView) author?: Author;
  @onlyIn("TopicInput") protected password?: string;
  @onlyIn("TopicForViewer") @computed((topic: Topic, viewer: number) => topic.id === viewer) protected mine!: boolean;
}

@validated
export class Outline {
  @rule({ exclusiveMinimum: 0 }) weight!: number;
  span?: [number, number];
  due?: Date | null;
  parent?: Outline | null;
  below: Outline[] = [];
}

@validated({ coerce: true })
export class PageQuery {
  /** Counted from 1. */
  @rule({ type: "integer", minimum: 1 }) page = 1;
  stage!: Stage;
  range?: { from: number };
  by?: AuthorInput;
}

@validated({ coerce: true })
export class TopicKey {
  @rule({ type: "integer" }) id!: number;
}

@validated
export class Label {
  @ApiProperty({ example: "red", minLength: 99 }) @rule({ minLength: 1 }) text!: string;
}

@ApiSchema({ name: "Shelf" })
@validated
export class Rack {
  @ApiProperty({ type: () => Label, description: "On its front." }) label!: Label;
}
