import crc32 from 'crc-32';

export const textAt = (bytes: Uint8Array, at: number, length: number): string =>
  String.fromCharCode(...bytes.subarray(at, at + length));

export const ascii = (text: string): number[] => Array.from(text, (letter) => letter.charCodeAt(0));

export const bigEndianAt = (bytes: Uint8Array, at: number, length: number): number =>
  bytes.subarray(at, at + length).reduce((sum, byte) => sum * 256 + byte, 0);

export const littleEndianAt = (bytes: Uint8Array, at: number, length: number): number =>
  bytes.subarray(at, at + length).reduceRight((sum, byte) => sum * 256 + byte, 0);

export const littleEndian = (value: number, length: number): number[] =>
  Array.from({ length }, (_, index) => (value >>> (8 * index)) & 0xff);

export const bigEndian = (value: number, length: number): number[] => littleEndian(value, length).reverse();

export function joinBytes(parts: readonly ArrayLike<number>[]): Uint8Array<ArrayBuffer> {
  const joined = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    joined.set(part, at);
    at += part.length;
  }
  return joined;
}

export function pngChunk(type: string, parts: readonly ArrayLike<number>[]): Uint8Array {
  const body = joinBytes([ascii(type), ...parts]);
  return joinBytes([bigEndian(body.length - 4, 4), body, bigEndian(crc32.buf(body), 4)]);
}
