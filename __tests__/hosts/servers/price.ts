import { type Codec, input, rule, view } from "boilermates.macro";
import { Decimal } from "decimal.js";

const money: Codec<Decimal, string> = {
  to: (amount) => amount.toFixed(2),
  from: (text) => new Decimal(text),
  rule: { pattern: /^\d{1,10}(\.\d\d?)?$/ },
};

@input("PriceInput", "amount")
@view("PriceView", "amount")
export class Price {
  @rule({ sentAs: money }) amount!: Decimal;
}
