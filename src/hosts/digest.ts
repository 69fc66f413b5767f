/** `boilermates.macro/digest` */
import { namesPackage } from "../model/package-name";
import { digest, stateOf } from "../project/dependants";
import { discover } from "../project/discover";
import { review, Reviews } from "../project/reviews";
import { Snapshot } from "../project/surroundings";
import { packageFingerprint } from "./fingerprint";

/**
 * For the key of a cache that goes by each file's own text, as Babel's do. It changes when anything else does that a
 * model under these paths is compiled from: a file or a package that it imports, the settings, or this package.
 */
function boilermatesDigest(...paths: string[]): string {
  const [snapshot, reviews] = [new Snapshot(), new Reviews(review)];
  const states = [...discover(paths.length > 0 ? paths : ["."]).sources].flatMap((path) => {
    const source = snapshot.disk.content(path)?.text ?? "";
    return namesPackage(source) ? stateOf(reviews.of(path, source, snapshot).dependencies, snapshot) : [];
  });
  return digest([packageFingerprint(), ...states].join());
}

export = boilermatesDigest;
