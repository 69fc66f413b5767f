import { Body, Controller, createParamDecorator, Get, Param, Post, Query } from "@nestjs/common";
import { ApiExtraModels, ApiOkResponse, ApiQuery, getSchemaPath } from "@nestjs/swagger";
import { Bare, Both, CouponInput, Heir, Lamp, LampPatch, MarkedCopy } from "./legacy.dto.js";
import { OldDto, OldHolder, OldPage, OldQuery } from "./legacy.dto.js";
import type { TopicPatch as OnlyType } from "./topic.entity.js";
import { AuthorInput, Outline, PageQuery, Rack, Topic, TopicForViewer, TopicInput } from "./topic.entity.js";
import { TopicKey, TopicPatch, TopicView } from "./topic.entity.js";

const Viewer = createParamDecorator(() => ({ anything: true }));

export const seen = (value: unknown): unknown => ({ [value!.constructor.name]: value });

// prettier-ignore
@Controller()
export class Topics {
  @Post("input") input(@Body() body: TopicInput) { return seen(body); }
  @Post("patch") patch(@Body() body: TopicPatch) { return seen(body); }
  @Post("outline") outline(@Body() body: Outline): Outline { return body; }
  @Post("rack") rack(@Body() body: Rack) { return seen(body); }
  @Post("part") part(@Body("author") author: AuthorInput) { return seen(author); }
  @Get("page") @ApiQuery({ name: "stage", description: "By hand." }) page(@Query() query: PageQuery) { return seen(query); }
  @Get("key/:id") key(@Param() key: TopicKey) { return seen(key); }
  @Get("number/:id") number(@Param("id") id: number, @Viewer() viewer: TopicInput) { return [id, viewer]; }
  @Get("views") async views(): Promise<TopicView[]> { return []; }
  @Get("mine") mine(): TopicForViewer { return TopicForViewer.for(1).from({ id: 1 }); }
  @Get("self") self(): Topic | undefined { return undefined; }

  @Post("old") old(@Body() body: OldDto) { return seen(body); }
  @Get("filter") filter(@Query("f") query: TopicKey) { return seen(query); }
  @Get("old") oldQuery(@Query() query: OldQuery) { return seen(query); }
  @Post("both") both(@Body() body: Both) { return seen(body); }
  @Post("marked-copy") markedCopy(@Body() body: MarkedCopy) { return seen(body); }
  @Post("coupon") coupon(@Body() body: CouponInput) { return seen(body); }
  @Post("holder") holder(@Body() body: OldHolder) { return seen(body); }
  @Get("old-page") oldPage(): OldPage { return { items: [] }; }
  @Post("lamp") lamp(@Body() _body: LampPatch): Lamp { return Lamp.of({ watts: 1 }); }
  @Post("token") token(@Body("token") token: string) { return [token]; }

  @Get("by-hand") @ApiExtraModels(TopicPatch) @ApiOkResponse({ schema: { $ref: getSchemaPath(TopicPatch) } })
  byHand() {}
}

// prettier-ignore
@Controller("unchecked")
export class Unchecked {
  @Post("view") view(@Body() _body: TopicView) {}
  @Post("context") context(@Body() _body: TopicForViewer) {}
  @Post("self") self(@Body() _body: Topic) {}
  @Post("bare") bare(@Body() _body: Bare) {}
  @Post("heir") heir(@Body() _body: Heir) {}
  @Post("array") array(@Body() _body: TopicInput[]) {}
  @Post("type") type(@Body() _body: OnlyType) {}
  @Post("key") key(@Body("title") _title: string) {}
  @Post("query") query(@Query() _query: Bare) {}
}
