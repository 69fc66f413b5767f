/** A file with a mistake has no companion, or an old one. The type errors that come of that would only mislead. */
import { companionOf } from "../../project/companion-place";
import { textIfReadable } from "../../project/imports/disk";

export interface TypeFault {
  fileName: string | undefined;
  code: number;
  text: string;
}

/** Something has the type `any` or `unknown` for want of a better, or an expected error is missing for that reason. */
const FOR_WANT_OF_A_TYPE = [2578, 7006, 7031, 7053, 18046];

/** A class that is declared, or a variant that a marker names. */
const CLASS_NAME = /(?<=\bclass\s+)[\p{ID_Continue}$]+|(?<=["'`])\p{Lu}[\p{ID_Continue}$]*(?=["'`])/gu;

/** Those that name no class of the `mistaken` files, and do not follow from one that does. */
export function independentOf<Fault>(
  mistaken: string[],
  faults: readonly Fault[],
  read: (fault: Fault) => TypeFault,
): Fault[] {
  const companions = mistaken.map(companionOf);
  const names = new Set([...mistaken, ...companions].flatMap((path) => textIfReadable(path)?.match(CLASS_NAME) ?? []));
  const namesOne = ({ fileName = "", text }: TypeFault): boolean =>
    companions.includes(fileName) || text.split(/[^\p{ID_Continue}$]+/u).some((word) => names.has(word));
  const touched = new Set(
    faults
      .map(read)
      .filter(namesOne)
      .map(({ fileName }) => fileName),
  );
  const follows = (fault: TypeFault): boolean =>
    namesOne(fault) || (touched.has(fault.fileName) && FOR_WANT_OF_A_TYPE.includes(fault.code));
  return faults.filter((each) => !follows(read(each)));
}
