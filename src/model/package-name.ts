export const PACKAGE_NAME = "boilermates.macro";

/** A cheap test that lets every host pass over unrelated files without parsing them. */
export function namesPackage(source: string): boolean {
  return source.includes(PACKAGE_NAME);
}

/** The one of `packages` that an import names, itself or by a subpath. */
export const listedPackage = (source: string, packages: string[]): string | undefined =>
  packages.find((each) => source === each || source.startsWith(`${each}/`));
