// These tests install and build, so they run apart from the others: `npm run test:packages`.
export default {
  test: {
    include: ['installs/*.test.js'],
    testTimeout: 600_000,
    hookTimeout: 600_000,
    fileParallelism: false,
  },
};
