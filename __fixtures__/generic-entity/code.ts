import { boilermates, inherited, notIn } from "boilermates.macro";

interface Item {
  sku: string;
}

export class Stored {
  id = 0;
}

@boilermates("CrateKey", { setters: false })
@inherited("id")
export class Crate<T extends Item, K extends keyof T = "sku"> extends Stored {
  @notIn("CrateKey") items: T[] = [];

  constructor(public sortBy: K) {
    super();
  }
}

export const result = Crate.from(CrateKey.of<Item>({ id: 4, sortBy: "sku" }));
