const { errorOf, run } = require("../imports/support");

/** A class that JSON has no form for, and its codec. */
const MONEY = `import type { Codec, Ruled } from "boilermates.macro";
  export class Money { constructor(readonly cents: number) {} text() { return (this.cents / 100).toFixed(2); } }
  export const money: Codec<Money, string> = {
    to: (amount) => amount.text(),
    from(text) {
      if (text === "13.00") throw new RangeError(text + " is unlucky");
      return new Money(Math.round(Number(text) * 100));
    },
    rule: { trim: true, pattern: /^\\d{1,8}(\\.\\d\\d)?$/, message: "Give an amount." },
  };
  export type Price = Ruled<Money, { sentAs: typeof money }>;
  export type Day = Ruled<Date, { sentAs: "day" }>;`;

const IMPORT = 'import { type Day, Money, money, type Price } from "./money";';

const filesOf = (source, more) => ({ "money.ts": MONEY, "model.ts": `${IMPORT} ${source}`, ...more });

/** Runs a model that may use those, and returns its exports with theirs. */
function withMoney(source, more, options) {
  const model = run(filesOf(source, more), options);
  return { ...model.exportsOf("money.ts"), ...model };
}

const mistakeIn = (source, more) => errorOf(filesOf(source, more));

const briefly = (issues) => issues?.map(({ path, code }) => `${path.join(".")} ${code}`);

/** The issues of what an update throws. */
function refusalOf(update) {
  try {
    update();
  } catch (error) {
    if (error.name !== "ValidationError") throw error;
    return briefly(error.issues);
  }
  throw new Error("It was taken.");
}

module.exports = { briefly, mistakeIn, MONEY, refusalOf, withMoney };
