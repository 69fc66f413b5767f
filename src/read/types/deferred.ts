import type * as t from "@babel/types";
import { type Alias, type Type, unseen } from "../../model/types";

/** A type that is not read until something asks what it is, so that no file is opened for a part that nothing needs. */
export class Deferred implements Alias {
  readonly kind = "alias";
  file: Alias["file"];
  imported: Alias["imported"];
  isReadonly: Alias["isReadonly"];
  isGeneric: Alias["isGeneric"];
  #read: (() => Type) | undefined;
  #target: Type | undefined;

  constructor(
    readonly node: t.Node,
    read: () => Type,
    readonly name = "",
  ) {
    this.#read = read;
  }

  get target(): Type {
    const read = this.#read;
    this.#read = undefined;
    if (read) this.#target = read();
    return this.#target ?? unseen(this.node, [], `${this.name || "its type"} is defined in terms of itself`);
  }
}
