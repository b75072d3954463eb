import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { findTool } from '../support/needs';

export const JVM_NEEDS = { mvn: findTool('mvn'), javac: findTool('javac'), unzip: findTool('unzip') };
export const TARGET = join(import.meta.dirname, 'target');
/** These run once and briefly, so the optimising compiler would only cost. */
export const QUICK_JVM = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC'];

/** What an IDE would import for a Views snippet. */
export const IMPORTS = [
  'android.app.Dialog',
  'android.os.Build',
  'android.util.TypedValue',
  'android.view.View',
  'android.view.ViewGroup',
  'android.view.Window',
  'androidx.core.graphics.ColorUtils',
  'androidx.core.graphics.Insets',
  'androidx.core.view.*',
  'androidx.core.view.insets.*',
];
export const JAVA_IMPORTS = [...IMPORTS, 'java.util.Arrays'].map((path) => `import ${path};`);

const jars = (): string[] => JSON.parse(readFileSync(join(TARGET, 'jars.json'), 'utf8'));
const isCompiler = (jar: string) => /kotlin-.*embeddable/.test(jar);
export const classPath = (folder: string) =>
  [folder, ...jars().filter((jar) => !isCompiler(jar))].join(delimiter);

/** Throws what the tool said, if it fails. */
export function run(cwd: string, command: string, ...args: string[]): void {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  if (status !== 0) throw error ?? new Error((stdout + stderr).slice(0, 20_000));
}

export function javac(folder: string, ...paths: string[]): void {
  run(folder, 'javac', '-proc:none', '-nowarn', '-cp', classPath(folder), '-d', folder, ...paths);
}

export function kotlinc(folder: string, path: string): void {
  const compiler = jars().filter((jar) => /jetbrains/.test(jar));
  const plugin = compiler.find((jar) => jar.includes('compose-compiler-plugin'));
  const options = ['-no-stdlib', '-no-reflect', '-nowarn', '-jvm-target', '17', `-Xplugin=${plugin}`];
  const main = ['-cp', compiler.join(delimiter), 'org.jetbrains.kotlin.cli.jvm.K2JVMCompiler'];
  run(folder, 'java', ...QUICK_JVM, ...main, ...options, '-cp', classPath(folder), '-d', folder, path);
}
