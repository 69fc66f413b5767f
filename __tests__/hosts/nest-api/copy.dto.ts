import { PartialType } from "@nestjs/swagger";
import { TopicInput } from "./topic.entity.js";

export class Copy extends PartialType(TopicInput) {}
