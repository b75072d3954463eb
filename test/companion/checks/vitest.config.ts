import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

/** Each companion against the real desktop. They need its toolchain, so `npm test` leaves them out. */
export default defineConfig({
  root: fileURLToPath(new URL('../../..', import.meta.url)),
  test: {
    include: ['test/companion/checks/*.check.ts'],
    // They mostly wait for a companion to dial again.
    maxWorkers: 2,
    testTimeout: 400_000,
    hookTimeout: 400_000,
  },
});
