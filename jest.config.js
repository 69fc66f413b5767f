module.exports = {
  testMatch: ["<rootDir>/__tests__/**/*.test.js"],
  testPathIgnorePatterns: ["<rootDir>/__tests__/hosts/"],
  roots: ["<rootDir>/__tests__"],
  transform: {},
  globalSetup: "<rootDir>/__tests__/support/global-setup.js",
  testEnvironment: "<rootDir>/__tests__/support/environment.js",
  setupFiles: ["<rootDir>/__tests__/support/share-tools.js"],
  testSequencer: "<rootDir>/__tests__/support/sequencer.js",
  // The default leaves a core idle.
  maxWorkers: "100%",
  testTimeout: 120_000,
};
