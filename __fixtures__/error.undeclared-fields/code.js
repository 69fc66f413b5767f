import { annotate, boilermates } from "boilermates.macro";

class Point {
  constructor() {
    this.x = 0;
  }
}

annotate(Point, [boilermates("PointView")]);
