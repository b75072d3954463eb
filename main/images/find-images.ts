import type { Dirent } from 'node:fs';
import { open, readdir, realpath, stat } from 'node:fs/promises';
import { isAbsolute, sep } from 'node:path';
import { sniffVideo } from '#app/evidence/recordings/container';
import { SIGNATURE_BYTES, sniffFormat } from './image-format';
import { describeReadProblem } from './read-problem';

export interface FoundImages {
  files: string[];
  errors: { name: string; message: string }[];
}

/** A file with such an ending is attempted whatever it holds, so that a broken one is reported. */
const IMAGE_ENDING = /\.(png|jpe?g|webp|tiff?|avif|hei[cf]|gif|apng|mp4|mov|webm)$/i;
/** macOS leaves a `._name.png` of metadata beside each file on foreign disks and in archives. */
const APPLE_DOUBLE_PREFIX = '._';

async function startsLikeImage(path: string): Promise<boolean> {
  const file = await open(path);
  try {
    const { buffer, bytesRead } = await file.read(Buffer.alloc(SIGNATURE_BYTES), 0, SIGNATURE_BYTES, 0);
    const head = buffer.subarray(0, bytesRead);
    return (sniffFormat(head) ?? sniffVideo(head)) !== null;
  } finally {
    await file.close();
  }
}

async function kindOf(entry: Dirent, path: string): Promise<'folder' | 'image' | 'other'> {
  const named = IMAGE_ENDING.test(entry.name) && !entry.name.startsWith(APPLE_DOUBLE_PREFIX);
  try {
    const target = entry.isSymbolicLink() ? await stat(path) : entry;
    if (target.isDirectory()) return 'folder';
    return target.isFile() && (named || (await startsLikeImage(path))) ? 'image' : 'other';
  } catch {
    // A dangling link or a locked file: decoding will say why, if it claims to be an image.
    return named ? 'image' : 'other';
  }
}

async function searchFolder(folder: string, visited: Set<string>, found: FoundImages): Promise<void> {
  let entries: Dirent[];
  try {
    const real = await realpath(folder);
    if (visited.has(real)) return;
    visited.add(real);
    entries = await readdir(folder, { withFileTypes: true });
  } catch (error) {
    found.errors.push({ name: folder, message: describeReadProblem(error) });
    return;
  }
  // Not path.join, which would tidy away a leading `./`: names stay as the user gave them.
  const prefix = folder.endsWith(sep) || folder.endsWith('/') ? folder : folder + sep;
  // By code unit, so that the order is the same in every locale.
  for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    const path = prefix + entry.name;
    const kind = await kindOf(entry, path);
    if (kind === 'folder') await searchFolder(path, visited, found);
    else if (kind === 'image') found.files.push(path);
  }
}

/** What a pattern matches, spelt as a shell would. Windows shells leave that to the program. */
async function expand(path: string): Promise<string[]> {
  if (!/[*?[{]/.test(path) || (await stat(path).catch(() => null))) return [path];
  const { glob } = await import('tinyglobby');
  const options = { absolute: isAbsolute(path), onlyFiles: false, expandDirectories: false };
  // Brackets in a folder's name, as in `Program Files (x86)`, are not a group.
  const pattern = path.split(sep).join('/').replace(/[()]/g, '\\$&');
  const matches = (await glob(pattern, options)).map((match) => match.replace(/\/$/, '')).sort();
  return matches.length > 0 ? matches : [path];
}

/** Lists the named files, whatever they hold, and the pictures and recordings anywhere under the named folders. */
export async function findImages(paths: readonly string[]): Promise<FoundImages> {
  const found: FoundImages = { files: [], errors: [] };
  for (const path of (await Promise.all(paths.map(expand))).flat()) {
    try {
      if ((await stat(path)).isDirectory()) await searchFolder(path, new Set(), found);
      else found.files.push(path);
    } catch (error) {
      found.errors.push({ name: path, message: describeReadProblem(error) });
    }
  }
  return { files: [...new Set(found.files)], errors: found.errors };
}

export const isAudit = (name: string): boolean => /\.edgewise$/i.test(name);
