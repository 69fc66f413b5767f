import { Body, Controller, Get, Post } from "@nestjs/common";
import { ApiOkResponse } from "@nestjs/swagger";
import { CardPage, Payment, Scheme } from "./payment.entity.js";

@Controller()
export class Payments {
  @Post("payments")
  pay(@Body() payment: Payment): object {
    return payment.changes();
  }

  @Get("cards")
  @ApiOkResponse({ type: CardPage })
  cards(): object {
    const items = [{ kind: "card" as const, scheme: Scheme.Visa, token: "secret" }];
    return CardPage.from({ items });
  }
}
