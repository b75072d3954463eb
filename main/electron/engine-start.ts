import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { homeFolder } from '../store/home';
import { CodeCache } from './code-cache';
import type { ToEngine } from './engine-messages';

/** By now the first frames have been measured, and V8 has not yet dropped the code that ran only once. */
const UNDER_WAY_MS = 5000;

const cache = new CodeCache(
  dirname(fileURLToPath(import.meta.url)),
  join(homeFolder(), 'window', 'Engine Cache'),
);
let isSaved = false;

function save(): void {
  if (!isSaved) cache.save();
  isSaved = true;
}

setTimeout(save, UNDER_WAY_MS);
process.parentPort.on('message', ({ data }) => {
  if ((data as ToEngine).type === 'quit') save();
});
cache.require('engine-process.cjs');
