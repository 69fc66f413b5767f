import { oneOf } from "boilermates.macro";
import { same } from "./assert.js";
import * as wire from "./wire.js";
import { CardInput } from "./wire.js";

export const Elsewhere = oneOf(CardInput, wire.BankInput);

same<Elsewhere, CardInput | wire.BankInput>();
same<ReturnType<typeof Elsewhere.parse>, Elsewhere>();
