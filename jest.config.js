module.exports = {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.ts"],
  globalSetup: "<rootDir>/test/support/run-directory.js",
  modulePathIgnorePatterns: ["<rootDir>/test/compilers", "<rootDir>/test/tools"],
  // Tests start real compilers, whose time depends on the machine.
  testTimeout: 240_000,
  // The default leaves one core idle, and most of a test is spent waiting for a child process.
  maxWorkers: "100%",
  transform: { "\\.ts$": ["@swc/jest", { jsc: { target: "es2022" } }] },
  moduleNameMapper: { "^(\\.{1,2}/.*)\\.js$": "$1" },
};
