/** Code with its source map. Entry points name this type, so it imports nothing. */
export interface Expanded {
  code: string;
  map: {
    version: number;
    file: string;
    sources: string[];
    names: string[];
    mappings: string;
    sourcesContent?: string[];
  };
}
