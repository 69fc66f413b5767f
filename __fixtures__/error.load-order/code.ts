import { boilermates, onlyInSelf } from "boilermates.macro";

declare const tag: (...target: unknown[]) => void;

@tag
@boilermates("NodeView")
export class Node {
  static empty = NodeView.of();
  static later = () => NodeView.of();

  @tag @onlyInSelf twin: Node | null = Math.random() < 0.5 ? new Node() : null;
}
