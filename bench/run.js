// Runs the benchmarks named on the command line, or all. Each measures its baseline in the same run.
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { build, runnerImport } from 'vite';
import { nodeBundle } from '../scripts/bundles.js';

const BENCHMARKS = [
  'measure',
  'lossless',
  'mirror',
  'check',
  'recording',
  'project',
  'launch',
  'memory',
  'watch',
];
const chosen = process.argv.length > 2 ? process.argv.slice(2) : BENCHMARKS;
const unknown = chosen.find((name) => !BENCHMARKS.includes(name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". Choose from: ${BENCHMARKS.join(', ')}.`);
  process.exit(2);
}

/** A figure is one number, or the samples of several rounds. */
function quantile(samples, share) {
  const sorted = [samples].flat().sort((a, b) => a - b);
  return sorted[Math.round((sorted.length - 1) * share)];
}

/** The median, and the range of the middle eight tenths. */
function figure(samples, unit) {
  const [low, middle, high] = [0.1, 0.5, 0.9].map((share) => Number(quantile(samples, share).toPrecision(3)));
  return `${middle} ${unit}`.trim() + (low < high ? ` (${low}–${high})` : '');
}

// What is timed in this process is bundled as the product is: Vite's module runner would slow every call.
await build(nodeBundle('../.cache/bench', 'bench/subjects.ts', 'es'));
const subjects = await import('../.cache/bench/subjects.js');

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}\n`);
console.log('| Work | Edgewise | Baseline | Ratio | Target | |\n|---|---|---|---|---|---|');
for (const name of chosen) {
  const { module } = await runnerImport(fileURLToPath(new URL(`${name}.ts`, import.meta.url)), {
    logLevel: 'error',
  });
  for (const { work, value, baseline, unit, atMost, atLeast, skipped } of await module.run(subjects)) {
    if (skipped) {
      console.log(`| ${work} | skipped: ${skipped} | | | | |`);
      continue;
    }
    const ratio = quantile(value, 0.5) / quantile(baseline, 0.5);
    const met = ratio <= (atMost ?? Infinity) && ratio >= (atLeast ?? 0);
    const target = atMost ? `at most ${atMost}×` : atLeast && `at least ${atLeast}×`;
    console.log(
      `| ${work} | ${figure(value, unit)} | ${figure(baseline, unit)} | ${ratio.toFixed(2)}× | ${target ?? 'none'} | ${target ? (met ? 'met' : 'missed') : ''} |`,
    );
    if (!met) process.exitCode = 1;
  }
}
