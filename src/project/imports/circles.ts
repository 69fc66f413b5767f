/**
 * A class needs a context if one that it nests does, at any depth. A run works that out once for each class, where each
 * file would otherwise walk all that it leads to. Classes that nest each other have one answer, so this is Tarjan's search.
 */
import { readNeedsAlone } from "../../read/known-classes";
import type { Links, ClassInFile, ClassCircle } from "../../read/links";
import { Dependencies } from "./disk";

export interface Circle extends ClassCircle {
  /** Those of the circles that it leads to are shared. */
  dependencies: Dependencies;
}

interface Visit {
  known: ClassInFile;
  takesContext: boolean;
  nested: ClassInFile[];
  dependencies: Dependencies;
  /** How many of `nested` have been followed. */
  followed: number;
  /** Its place among the open visits, and the earliest place that it leads back to. */
  place: number;
  earliest: number;
}

const identityOf = ({ name, module }: ClassInFile): string => `${name} ${module.path}`;

export class Circles {
  readonly #circles = new Map<string, Circle>();

  /** `linksFor` gives links that note the files that they see. */
  constructor(readonly linksFor: (dependencies: Dependencies) => Links) {}

  of(known: ClassInFile): Circle {
    if (!this.#circles.has(identityOf(known))) this.#search(known);
    return this.#circles.get(identityOf(known))!;
  }

  /** It keeps a trail of its own, since a chain of classes may be longer than the call stack is deep. */
  #search(root: ClassInFile): void {
    const places = new Map<string, number>();
    const open: Visit[] = [];
    const trail: Visit[] = [];
    const enter = (known: ClassInFile): void => {
      const [dependencies, place] = [new Dependencies(), open.length];
      const read = readNeedsAlone(known, this.linksFor(dependencies));
      const visit = { known, ...read, dependencies, followed: 0, place, earliest: place };
      places.set(identityOf(known), place);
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
    const beyond = members.flatMap(({ nested }) =>
      nested.flatMap((known) => this.#circles.get(identityOf(known)) ?? []),
    );
    const circle: Circle = {
      needsContext: members.some((each) => each.takesContext) || beyond.some((each) => each.needsContext),
      members: new Map(),
      dependencies: Dependencies.of(members.map(({ dependencies }) => dependencies)),
    };
    for (const { dependencies } of beyond) circle.dependencies.shared.add(dependencies);
    for (const { known } of members) {
      circle.members.set(known.module.path, [...(circle.members.get(known.module.path) ?? []), known.name]);
      this.#circles.set(identityOf(known), circle);
    }
  }
}

function leadBack(visit: Visit, place: number): void {
  visit.earliest = Math.min(visit.earliest, place);
}
