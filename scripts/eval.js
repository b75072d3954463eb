// Scores the built CLI on the labelled corpora. Arguments, such as --misses, go to the scorer.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

const corpus = resolve(process.env.EDGEWISE_CORPUS ?? '../shared/corpus');
const scorer = join(corpus, '..', 'tools', 'score.mjs');
if (!existsSync(scorer)) {
  console.error(
    `There is no corpus at ${corpus}, with ../tools/score.mjs beside it. Set EDGEWISE_CORPUS to its folder.`,
  );
  process.exit(2);
}

/** By repository, so that all the pictures of one app are on the same side. */
const isSetAside = ({ repo }) => createHash('sha256').update(repo).digest().readUInt32BE() % 3 === 0;

const node = (...args) => spawnSync(process.execPath, args, { stdio: 'inherit' }).status;

function check(folder) {
  const report = join('.cache', `${folder}-report.json`);
  const status = node('dist/cli/edgewise.js', 'check', join(corpus, folder), '--out', report);
  // Exit code 1 only says that some of the screenshots fail, as they should.
  if (status !== 0 && status !== 1) process.exit(2);
  return report;
}

function score(title, labels, report, ...flags) {
  console.log(`\n${title}`);
  return node(scorer, labels, report, ...flags, ...process.argv.slice(2)) === 0;
}

mkdirSync('.cache', { recursive: true });
const [first, hard] = [check('screenshots'), check('hard')];
const hardLabels = join(corpus, 'hard.json');
const setAsideLabels = join('.cache', 'set-aside.json');
writeFileSync(
  setAsideLabels,
  JSON.stringify(JSON.parse(readFileSync(hardLabels, 'utf8')).filter(isSetAside)),
);

const met = [
  score('First corpus, against the goal', join(corpus, 'screenshots.json'), first, '--goal'),
  score('Hard corpus, against the goal', hardLabels, hard, '--goal'),
];
score('The set-aside third of the hard corpus, for information', setAsideLabels, hard, '--goal');
console.log('\nRecordings');
met.push(
  node(join(scorer, '..', 'score-recordings.mjs'), join(corpus, 'recordings.json'), check('recordings')) ===
    0,
);
process.exitCode = met.every(Boolean) ? 0 : 1;
