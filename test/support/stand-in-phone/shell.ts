import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Duplex } from 'node:stream';

/** What a program prints: bytes, or a file that is already on disk. */
export type Output = string | Buffer | { file: string };
export type Program = (name: string, args: string[], stream: Duplex) => Promise<Output>;

const PROGRAMS = 'am cat cmd dumpsys getprop input rm screencap screenrecord settings uiautomator wm'.split(
  ' ',
);

/**
 * Runs a command line in a real `sh`, so that quoting, pipes and redirections are really parsed. The phone's
 * programs are shell functions that pass their arguments back on descriptor 3 and print the file they are told to.
 */
export function runInShell(
  line: string,
  stream: Duplex,
  phone: { folder: string; lacks: string[]; run: Program },
) {
  const prelude = [
    `_call() { printf '%s\\0' "$#" "$@" >&3; read -r _file <&3; command cat "$_file"; }`,
    ...PROGRAMS.map((name) => `${name}() { _call ${name} "$@"; }`),
    ...phone.lacks.map((name) => `${name}() { echo "/system/bin/sh: ${name}: not found" >&2; return 127; }`),
    'exec 2>&1',
  ];
  const shell = spawn('sh', ['-c', [...prelude, line].join('\n')], {
    cwd: phone.folder,
    env: { PATH: process.env.PATH },
    stdio: ['ignore', 'pipe', 'ignore', 'pipe'],
  });
  const calls = shell.stdio[3] as Duplex;
  const scratch = join(phone.folder, randomUUID());

  async function answer([name = '', ...args]: string[]) {
    const output = await phone.run(name, args, stream);
    const onDisk = typeof output === 'object' && 'file' in output;
    if (stream.destroyed) return;
    if (!onDisk) await writeFile(scratch, output);
    calls.write(`${onDisk ? output.file : scratch}\n`);
  }

  let received = '';
  calls.setEncoding('utf8').on('data', (text: string) => {
    const [count, ...words] = (received += text).split('\0');
    if (words.length <= Number(count)) return;
    received = '';
    answer(words.slice(0, -1)).catch(
      (error) => stream.destroyed || stream.end(`stand-in failed: ${error}\n`),
    );
  });
  calls.on('error', () => undefined);
  shell.on('error', () => stream.destroy());
  shell.stdout?.pipe(stream);
  stream.on('error', () => undefined);
  stream.once('close', () => {
    shell.kill();
    shell.stdout?.destroy();
    calls.destroy();
    void rm(scratch, { force: true });
  });
}
