/** `uniqueItems`, in linear time: equal values get one number, and a container is known by the numbers of its parts. */
import { type Fields, isContainer } from "./objects";

export function areUnique(items: unknown[]): boolean {
  if (items.every((item) => typeof item !== "object")) return new Set(items).size === items.length;
  const byValue = new Map<unknown, number>();
  const byContents = new Map<string, number>();
  const numberOf = (value: unknown): number => {
    let number = byValue.get(value);
    if (number !== undefined) return number;
    // Set before its parts are read, since a default may lead back to its instance.
    byValue.set(value, (number = byValue.size));
    if (!(value instanceof Date) && !isContainer(value)) return number;
    const contents = value instanceof Date ? `@${value.getTime()}` : contentsOf(value, numberOf);
    number = byContents.get(contents) ?? number;
    byContents.set(contents, number);
    byValue.set(value, number);
    return number;
  };
  return new Set(items.map(numberOf)).size === items.length;
}

/** As in JSON, the order of keys does not count, and nor does a key that holds `undefined`. */
function contentsOf(container: Fields, numberOf: (value: unknown) => number): string {
  if (Array.isArray(container)) return `[${container.map(numberOf).join()}`;
  const keys = Object.keys(container).filter((key) => container[key] !== undefined);
  return keys
    .sort()
    .map((key) => `${numberOf(key)}:${numberOf(container[key])}`)
    .join();
}
