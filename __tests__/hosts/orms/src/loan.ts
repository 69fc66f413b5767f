import { fieldsOf, view } from "boilermates.macro";
import type { InferSelectModel } from "drizzle-orm";
import type { loans } from "./tables.js";

@view("LoanView", "due")
export class Loan extends fieldsOf<InferSelectModel<typeof loans>>() {}
