// Most programs in these tests are a few lines, beside a megabyte of TypeScript's own libraries.

/** A compiler whose programs share those libraries, parsed and bound, as an editor's do. Every other file is read anew. */
function sharingLibraries(ts) {
  const prefix = ts.getDefaultLibFilePath({}).replace(/[^/]*$/, "lib.");
  const libraries = new Map();

  const sharing = (host) => ({
    ...host,
    getSourceFile(name, format, ...rest) {
      if (!name.startsWith(prefix)) return host.getSourceFile(name, format, ...rest);
      const key = [name, format.languageVersion ?? format, format.impliedNodeFormat].join();
      if (!libraries.has(key)) {
        const file = host.getSourceFile(name, format, ...rest);
        // An incremental build needs a version, which only its own kind of host gives.
        if (file) file.version ??= ts.sys.createHash(file.text);
        libraries.set(key, file);
      }
      return libraries.get(key);
    },
  });

  function createProgram(first, options, host) {
    const given = Array.isArray(first) ? { rootNames: first, options, host } : first;
    return ts.createProgram({ ...given, host: sharing(given.host ?? ts.createCompilerHost(given.options)) });
  }
  return { ...ts, createProgram };
}

const compilers = new Map();

/** What `require` gives, but a TypeScript compiler shares its libraries. */
function requireSharing(name) {
  const tool = require(name);
  if (!tool.createProgram) return tool;
  if (!compilers.has(tool)) compilers.set(tool, sharingLibraries(tool));
  return compilers.get(tool);
}

module.exports = { requireSharing };
