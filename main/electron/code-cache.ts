import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Script } from 'node:vm';
import { crc32 } from 'node:zlib';

const CHECKSUM_BYTES = 4;
/** Bytecode is saved again once it has grown by this much, as when the last launch measured nothing. */
const WORTH_SAVING = 1.05;

interface Chunk {
  readonly module: { exports: unknown };
  readonly script: Script;
  readonly sourceSum: number;
  /** 0 if it was compiled from source. */
  readonly cachedBytes: number;
}

/**
 * Runs the chunks of a CommonJS bundle from the bytecode that V8 made of them last time. Node has this from 22.1,
 * which is later than the oldest Electron that Edgewise runs on.
 */
export class CodeCache {
  readonly #bundleFolder: string;
  readonly #cacheFolder: string;
  readonly #chunks = new Map<string, Chunk>();

  constructor(bundleFolder: string, cacheFolder: string) {
    this.#bundleFolder = bundleFolder;
    this.#cacheFolder = cacheFolder;
  }

  require(name: string): unknown {
    return (this.#chunks.get(name) ?? this.#run(name)).module.exports;
  }

  /** Only functions that have been called have bytecode, so this is for later on. Returns the chunks that it wrote. */
  save(): string[] {
    try {
      mkdirSync(this.#cacheFolder, { recursive: true });
      for (const name of readdirSync(this.#cacheFolder))
        if (!existsSync(join(this.#bundleFolder, name))) rmSync(join(this.#cacheFolder, name));
      return [...this.#chunks].flatMap(([name, chunk]) => (this.#writeIfGrown(name, chunk) ? [name] : []));
    } catch {
      // Without a cache the next start is only slower.
      return [];
    }
  }

  #run(name: string): Chunk {
    const path = join(this.#bundleFolder, name);
    const source = readFileSync(path);
    const sourceSum = crc32(source);
    const cachedData = this.#read(name, sourceSum);
    const wrapped = `(function (exports, require, module, __filename, __dirname) {${source.toString()}\n})`;
    const script = new Script(wrapped, { filename: path, cachedData });
    const cachedBytes = cachedData && !script.cachedDataRejected ? cachedData.length : 0;
    const module = { exports: {} };
    const chunk = { module, script, sourceSum, cachedBytes };
    this.#chunks.set(name, chunk);

    const requireInstalled = createRequire(path);
    const require = (id: string): unknown =>
      id.startsWith('./') ? this.require(id.slice(2)) : requireInstalled(id);
    const body = script.runInThisContext() as (...parts: unknown[]) => void;
    body(module.exports, require, module, path, this.#bundleFolder);
    return chunk;
  }

  /** V8 checks its own version, but of the source only the length, and it crashes on damaged bytecode. */
  #read(name: string, sourceSum: number): Buffer | undefined {
    try {
      const file = readFileSync(join(this.#cacheFolder, name));
      const bytecode = file.subarray(CHECKSUM_BYTES);
      return file.readUInt32LE() === crc32(bytecode, sourceSum) ? bytecode : undefined;
    } catch {
      return undefined;
    }
  }

  #writeIfGrown(name: string, { script, sourceSum, cachedBytes }: Chunk): boolean {
    const bytecode = script.createCachedData();
    if (bytecode.length <= cachedBytes * WORTH_SAVING) return false;
    const checksum = Buffer.alloc(CHECKSUM_BYTES);
    checksum.writeUInt32LE(crc32(bytecode, sourceSum));
    writeFileSync(join(this.#cacheFolder, name), Buffer.concat([checksum, bytecode]));
    return true;
  }
}
