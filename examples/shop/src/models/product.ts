import { type Columns, fieldsOf, input, patch, validated, view } from "boilermates.macro";
import type { products } from "../db/tables.js";
import { PageQuery, PageView } from "./common.js";
import type { Money, Tag } from "./values.js";

@input("ProductCreate", "name", "price", "cost", "status?", "tags?")
@patch("ProductPatch", "...ProductCreate")
@view("ProductPublic", "id", "name", "price", "tags")
@view("ProductAdmin", "...ProductPublic", "cost", "status", "createdAt", "updatedAt")
export class Product extends fieldsOf<Columns<typeof products>>({ tags: { maxItems: 10, uniqueItems: true } }) {}

@validated
export class ProductQuery extends PageQuery {
  tag?: Tag;
  maxPrice?: Money;
}

export const ProductPage = PageView.with(ProductPublic);
