import { hash as digest } from 'node:crypto';

/** A short name for some content. Hexadecimal, so that it survives a file system that ignores case. */
export function hash(content: unknown): string {
  const bytes = typeof content === 'string' || content instanceof Uint8Array ? content : JSON.stringify([content]);
  return digest('sha256', bytes, 'hex').slice(0, 12);
}
