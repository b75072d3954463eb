// Builds everything into dist/. With --if-stale it does nothing when dist/ is newer than every source.
import { chmodSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const stamp = join(root, 'dist', '.built');

function isStale() {
  const builtAtMs = statSync(stamp, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const companions = ['android/library', 'react-native/src', 'flutter/lib', 'ios'].map(
    (path) => `companion/${path}`,
  );
  const sources = ['app', 'main', 'renderer', 'resources', 'scripts', ...companions].flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true }).map((name) => join(folder, name)),
  );
  return [...sources, 'package.json', 'docs/rules.md'].some(
    (path) => statSync(join(root, path)).mtimeMs > builtAtMs,
  );
}

if (!process.argv.includes('--if-stale') || isStale()) {
  // A test runner sets it to something that would bundle React's development build.
  process.env.NODE_ENV = 'production';
  const [{ build }, { bundles }] = await Promise.all([import('vite'), import('./bundles.js')]);
  rmSync(join(root, 'dist'), { recursive: true, force: true });
  for (const bundle of Object.values(bundles)) await build(bundle);
  chmodSync(join(root, 'dist', 'cli', 'edgewise.js'), 0o755);
  writeFileSync(stamp, '');
}
