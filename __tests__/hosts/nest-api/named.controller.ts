// Nest 12 only.
import { Body, Controller, Get, Post, Query } from "@nestjs/common";
import { ApiHideProperty, ApiOkResponse } from "@nestjs/swagger";
import { z } from "zod";
import { validated } from "boilermates.macro";
import { Outline, PageQuery, TopicInput, TopicView } from "./topic.entity.js";
import { seen } from "./topics.controller.js";

@validated
export class Hiding {
  shown!: string;
  @ApiHideProperty() internal?: string;
}

// prettier-ignore
@Controller("named")
export class Named {
  @Post("class") class(@Body({ schema: TopicInput }) body: TopicInput) { return seen(body); }
  @Post("outline") outline(@Body({ schema: Outline.schema }) body: Outline) { return seen(body); }
  @Post("list") list(@Body({ schema: TopicInput.listSchema }) body: TopicInput[]) { return body.map(seen); }
  @Post("views") views(@Body({ schema: TopicView.listSchema }) _body: TopicView[]) {}
  @Post("zod") zod(@Body({ schema: z.object({ n: z.number("No.") }) }) body: { n: number }) { return body; }
  @Post("hiding") hiding(@Body() _body: Hiding, @Query() _query: Hiding) {}
  @Get("page") @ApiOkResponse({ standardSchema: TopicView.listSchema })
  page(@Query({ schema: PageQuery.schema }) _query: PageQuery) {}
}
