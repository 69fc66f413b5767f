import { input, patch, rule, validated, view } from "boilermates.macro";
import {
  Audited,
  type Money,
  PageQuery,
  PageView,
  type ProductId,
  Status,
  type Tag,
  type Text,
} from "./shared/index.js";

@input("ProductKey", "id")
@input("ProductCreate", "name", "price", "cost", "status", "tags")
@patch("ProductPatch", "...ProductCreate")
@view("ProductPublic", "id", "name", "price", "tags", { fromJSON: true })
@view("ProductAdmin", "id", "...ProductCreate", "createdAt", "updatedAt", { fromJSON: true })
export class Product extends Audited<ProductId> {
  name!: Text;
  price!: Money;
  /** What the shop pays for one. */
  cost!: Money;
  status: Status = Status.Draft;
  @rule({ maxItems: 10, uniqueItems: true }) tags: Tag[] = [];
}

@validated
export class ProductQuery extends PageQuery {
  tag?: Tag;
  maxCents?: Money["cents"];
}

export const ProductPage = PageView.with(ProductPublic);
