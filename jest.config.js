const common = {
  modulePathIgnorePatterns: ['<rootDir>/dist/package.json'],
  extensionsToTreatAsEsm: ['.ts'],
  // Sources import each other by the name they have once compiled.
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  transform: { '\\.ts$': ['@swc/jest', { jsc: { target: 'es2023' } }] },
};

// `npm test` selects the first project and `npm run test:slow` the second. Both scripts end with
// --config, because --selectProjects would take a path that followed it for a project's name.
export default {
  testTimeout: 120_000,
  // Jest's default leaves a core idle, which on two cores doubles the time.
  maxWorkers: '100%',
  projects: [
    {
      ...common,
      displayName: 'quick',
      testMatch: ['<rootDir>/__tests__/**/*.test.ts', '!**/*.slow.test.ts'],
    },
    { ...common, displayName: 'slow', testMatch: ['<rootDir>/__tests__/**/*.slow.test.ts'] },
  ],
};
