export const PACKAGE_NAME = "boilermates.macro";

/** A cheap test that lets every host pass over unrelated files without parsing them. */
export function namesPackage(source: string): boolean {
  return source.includes(PACKAGE_NAME);
}
