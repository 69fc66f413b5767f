module.exports = {
  testMatch: ["<rootDir>/__tests__/**/*.test.js"],
  testPathIgnorePatterns: ["<rootDir>/__tests__/hosts/"],
  roots: ["<rootDir>/__tests__"],
  transform: {},
  testTimeout: 120_000,
};
