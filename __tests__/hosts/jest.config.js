module.exports = {
  testMatch: ["<rootDir>/*.test.js"],
  transform: {},
  globalSetup: "./pack.js",
  maxWorkers: 1,
  testTimeout: 1_200_000,
};
