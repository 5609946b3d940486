import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Bucket } from '../s3/bucket.js';
import { cacheControlOf, isHashed, typeOf } from '../serve/headers.js';
import { OUTPUT_MARK } from '../site/folder.js';
import { inLanes } from './in-lanes.js';
import { filesInMark } from './output.js';

const LANES = 16;

/** A page goes up only after all that it links to, and the sitemap after the pages. */
function stageOf(file: string): number {
  if (isHashed(file)) return 0;
  return /(^|\/)(sitemap[^/]*\.xml|assets\/manifest\.json)$/.test(file) ? 3 : file.endsWith('.html') ? 2 : 1;
}

/**
 * Sends a built folder's changed files to a bucket, and gives their number. It then deletes what an earlier build put
 * there and this one lacks, except assets: a page that is open or cached somewhere may still ask for those.
 */
export async function upload(folder: string, bucket: Bucket): Promise<number> {
  const mark = await readFile(join(folder, OUTPUT_MARK));
  const files = filesInMark(mark.toString());
  const present = new Map<string, string>();
  for await (const { key, etag } of bucket.list('')) present.set(key, etag);
  const before = await bucket.get(OUTPUT_MARK);
  let sent = 0;
  for (const stage of [0, 1, 2, 3]) {
    await inLanes(
      files.filter((file) => stageOf(file) === stage),
      LANES,
      async (file) => {
        const body = await readFile(join(folder, file));
        if (present.get(file) === createHash('md5').update(body).digest('hex')) return;
        await bucket.put(file, body, { 'content-type': typeOf(file), 'cache-control': cacheControlOf(file) });
        sent++;
      },
    );
  }
  const now = new Set(files);
  const gone = filesInMark(before?.body.toString() ?? '{}').filter(
    (file) => !now.has(file) && !isHashed(file) && present.has(file),
  );
  await inLanes(gone, LANES, (file) => bucket.delete(file));
  await bucket.put(OUTPUT_MARK, mark, { 'content-type': typeOf(OUTPUT_MARK), 'cache-control': 'no-store' });
  return sent;
}
