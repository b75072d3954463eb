import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, delimiter, join } from 'node:path';
import { findTool } from '../support/needs';

const TARGET = join(import.meta.dirname, 'target');

/** An Android archive cannot go on a class path as it is. */
function classesOf(path: string): string {
  if (!path.endsWith('.aar')) return path;
  const folder = join(TARGET, 'unpacked', basename(path, '.aar'));
  mkdirSync(folder, { recursive: true });
  execFileSync('unzip', ['-qo', path, 'classes.jar', '-d', folder]);
  return join(folder, 'classes.jar');
}

/** Runs once, before every check. Without the tools, the checks that need them say so. */
export default function fetchJars(): void {
  if (!findTool('mvn') || !findTool('unzip')) return;
  execFileSync('mvn', ['-q', '-B', 'generate-resources'], { cwd: import.meta.dirname, stdio: 'inherit' });
  const paths = [
    ...readFileSync(join(TARGET, 'class-path.txt'), 'utf8').trim().split(delimiter),
    ...readdirSync(join(TARGET, 'androidx')).map((name) => join(TARGET, 'androidx', name)),
  ];
  writeFileSync(join(TARGET, 'jars.json'), JSON.stringify(paths.map(classesOf)));
}
