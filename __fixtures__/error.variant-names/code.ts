import { boilermates, notIn, onlyIn } from "boilermates.macro";

const NAME = "Dynamic";
export { NAME as Listed };
interface Taken {}

@boilermates("OrderRequest", "OrderRequest", NAME, "not valid", "Date", "Order", "Taken", "Listed", { setter: false })
export class Order {
  @notIn("OrderReqest") misspelt = 1;
  @notIn("OrderRequest", "OrderRequest") repeated = 1;
  @notIn(`${NAME}`) template = 1;
  @onlyIn() empty = 1;
}

@boilermates()
export class Lonely {}
