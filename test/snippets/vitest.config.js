import { fileURLToPath } from 'node:url';

export default {
  resolve: { alias: { '#app': fileURLToPath(new URL('../../app', import.meta.url)) } },
  test: {
    include: ['*.check.ts'],
    maxWorkers: 2,
    globalSetup: ['fetch-jars.ts'],
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
};
