import assert from 'node:assert/strict';
import { request } from 'node:http';
import { after, it } from 'node:test';
import { Bucket } from '../../dist/s3/bucket.js';
import { start } from '../support/command.js';
import { serve } from '../support/http.js';
import { makeFolder, readFiles, writeFiles } from '../support/site.js';
import { startS3 } from './servers.js';

const [paging, signing] = await Promise.all([startS3('fauxqs'), startS3('s3rver')]);
after(() => Promise.all([paging.stop(), signing.stop()]));

it('uploads assets first with cache headers, and then only what changed', async () => {
  const writes = [];
  const relay = await serve((incoming, outgoing) => {
    if (incoming.method !== 'GET')
      writes.push([
        incoming.method,
        decodeURIComponent(incoming.url).replace('/test/my shop/', ''),
        incoming.headers['cache-control'],
        incoming.headers['content-type'],
      ]);
    incoming.pipe(
      request(paging.url + incoming.url, { method: incoming.method, headers: incoming.headers }, (reply) =>
        reply.pipe(outgoing.writeHead(reply.statusCode, reply.headers)),
      ),
    );
  });
  const root = makeFolder({
    'site.json': { url: 'https://a.example' },
    // More than one page of a listing.
    'data/all.json': Array.from({ length: 1010 }, (_, id) => ({ id })),
    'pages/m/[id].html': '---\neach: all\n---\n{{ item.id }}',
    'pages/café & co.html': '<ui-badge>New</ui-badge>',
    'public/robots.txt': 'Allow: /',
  });
  const build = (out) => start(root, ['build', '--out', out], { ...paging.env, AWS_ENDPOINT_URL_S3: relay.url }).ended;
  const bucket = new Bucket('s3://test/my shop', paging.env);
  await bucket.put('theirs.html', Buffer.from('Not ours'));

  assert.equal((await build('s3://test/my shop/')).code, 0);
  const kinds = writes.map(
    ([, key, caching, type]) => `${/^assets\/.*-/.test(key) ? 'asset' : type.split(';')[0]} ${caching}`,
  );
  assert.deepEqual(kinds.filter((kind, index) => kind !== kinds[index - 1]).slice(0, 3), [
    'asset public, max-age=31536000, immutable',
    'text/plain public, max-age=0, must-revalidate',
    'text/html public, max-age=0, must-revalidate',
  ]);
  await build('dist');
  for (const [file, text] of Object.entries(readFiles(`${root}/dist`)))
    assert.equal((await bucket.get(file)).body.toString(), text, file);

  writes.length = 0;
  writeFiles(root, { 'pages/café & co.html': null, 'pages/bad.html': '{% nope %}' });
  assert.deepEqual([(await build('s3://test/my shop/')).code, writes], [1, []]);
  writeFiles(root, { 'pages/bad.html': null });
  await build('s3://test/my shop/');
  assert.deepEqual(writes.map(([method, key]) => `${method} ${key}`).sort(), [
    'DELETE café & co/index.html',
    'PUT .widgets-build.json',
    'PUT assets/manifest.json',
    'PUT sitemap.xml',
  ]);
  assert.ok(await bucket.get('theirs.html'));
});

it('signs its requests, and says what the store refused or what is missing', async () => {
  const root = makeFolder({ 'site.json': { url: 'https://a.example' }, 'pages/é (1)+.html': 'Page' });
  const build = (env, out = 's3://test/site') => start(root, ['build', '--out', out], { ...signing.env, ...env }).ended;
  assert.match((await build({})).output, /6 files uploaded/);
  assert.match((await new Bucket('s3://test/site', signing.env).get('é (1)+/index.html')).body.toString(), /Page/);
  assert.match(
    (await build({ AWS_ACCESS_KEY_ID: 'other' })).output,
    /^s3:\/\/test\/site: the store answered 403 InvalidAccessKeyId/,
  );
  assert.match((await build({}, 's3://none')).output, /s3:\/\/none: the store answered 404 NoSuchBucket/);
  assert.deepEqual(await build({ AWS_SECRET_ACCESS_KEY: '' }), {
    code: 1,
    output: 's3://test/site: set AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY.\n',
  });
});
