import { createHash } from 'node:crypto';

/** A short name for some content. Hexadecimal, so that it survives a file system that ignores case. */
export function hash(content: unknown): string {
  const bytes = typeof content === 'string' || content instanceof Uint8Array ? content : JSON.stringify([content]);
  return createHash('sha256').update(bytes).digest('hex').slice(0, 12);
}
