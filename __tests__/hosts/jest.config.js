module.exports = {
  testMatch: ["<rootDir>/*.test.js"],
  transform: {},
  globalSetup: "./pack.js",
  // A host waits for installs and servers about as long as it computes.
  maxWorkers: 2,
  testTimeout: 1_200_000,
};
