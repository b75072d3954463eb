import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

/** Our assumptions, against the device that ANDROID_SERIAL or UDID names. There is one device, so one check at a time. */
export default defineConfig({
  root: fileURLToPath(new URL('../..', import.meta.url)),
  test: {
    include: ['test/device/*.check.ts'],
    fileParallelism: false,
    reporters: ['verbose'],
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
