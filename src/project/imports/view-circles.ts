/**
 * A view needs a context if one that it nests does, at any depth. A run works that out once for each view, where each
 * file would otherwise walk all that it leads to. Views that nest each other have one answer, so this is Tarjan's search.
 */
import { readViewAlone } from "../../read/known-classes";
import type { Links, View, ViewCircle } from "../../read/links";
import { Dependencies } from "./disk";

export interface Circle extends ViewCircle {
  /** Those of the circles that it leads to are shared. */
  dependencies: Dependencies;
}

interface Visit {
  view: View;
  takesContext: boolean;
  nested: View[];
  dependencies: Dependencies;
  /** How many of `nested` have been followed. */
  followed: number;
  /** Its place among the open visits, and the earliest place that it leads back to. */
  place: number;
  earliest: number;
}

const identityOf = ({ name, module }: View): string => `${name} ${module.path}`;

export class ViewCircles {
  readonly #circles = new Map<string, Circle>();

  /** `linksFor` gives links that note the files that they see. */
  constructor(readonly linksFor: (dependencies: Dependencies) => Links) {}

  of(view: View): Circle {
    if (!this.#circles.has(identityOf(view))) this.#search(view);
    return this.#circles.get(identityOf(view))!;
  }

  /** It keeps a trail of its own, since a chain of views may be longer than the call stack is deep. */
  #search(root: View): void {
    const places = new Map<string, number>();
    const open: Visit[] = [];
    const trail: Visit[] = [];
    const enter = (view: View): void => {
      const [dependencies, place] = [new Dependencies(), open.length];
      const read = readViewAlone(view, this.linksFor(dependencies));
      const visit = { view, ...read, dependencies, followed: 0, place, earliest: place };
      places.set(identityOf(view), place);
      open.push(visit);
      trail.push(visit);
    };
    enter(root);
    for (let visit = trail.at(-1); visit; visit = trail.at(-1)) {
      const next = visit.nested[visit.followed++];
      if (!next) {
        trail.pop();
        if (visit.earliest === visit.place) this.#close(open.splice(visit.place));
        else leadBack(trail.at(-1)!, visit.earliest);
      } else if (!this.#circles.has(identityOf(next))) {
        const place = places.get(identityOf(next));
        if (place === undefined) enter(next);
        else leadBack(visit, place);
      }
    }
  }

  #close(members: Visit[]): void {
    const beyond = members.flatMap(({ nested }) => nested.flatMap((view) => this.#circles.get(identityOf(view)) ?? []));
    const circle: Circle = {
      needsContext: members.some((each) => each.takesContext) || beyond.some((each) => each.needsContext),
      members: new Map(),
      dependencies: Dependencies.of(members.map(({ dependencies }) => dependencies)),
    };
    for (const { dependencies } of beyond) circle.dependencies.shared.add(dependencies);
    for (const { view } of members) {
      circle.members.set(view.module.path, [...(circle.members.get(view.module.path) ?? []), view.name]);
      this.#circles.set(identityOf(view), circle);
    }
  }
}

function leadBack(visit: Visit, place: number): void {
  visit.earliest = Math.min(visit.earliest, place);
}
