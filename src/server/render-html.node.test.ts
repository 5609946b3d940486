import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { router } from '../router/index.js';
import { store } from '../store/index.js';
import { renderHtml } from './index.js';

const PAGE = `<!doctype html><html><head><title>Club</title></head><body><ui-router base="/club">
  <ui-route path="/members/:id" page-title="Member {$params.id}"><template><h1 title="{$query.q}">{$params.id} of {$store.club}</h1></template></ui-route>
  <ui-route path="/old/:id" redirect="/members/:id"></ui-route>
  <ui-route path="/loop" redirect="/loop"></ui-route>
  <ui-route fallback><template><h1>Not found</h1></template></ui-route>
</ui-router></body></html>`;

const view = ({ html }) => /<!--ui\[-->(.*)<!--\]ui-->/.exec(html)?.[1];

describe('the router in Node', () => {
  it('imports, makes addresses, and says why it cannot navigate', async () => {
    assert.equal(router.href('/members/:id{/:tab}?new=1', { id: 'a/b' }), '/members/a%2Fb?new=1');
    assert.equal(router.href('/files/*path', { path: 'a b/c' }), '/files/a%20b/c');
    assert.equal(router.href('/shop{/:page{/:row}}{/*rest}', { page: 0, rest: '' }), '/shop/0');
    assert.throws(() => router.href('/members/:id'), /Missing parameters: id/);
    assert.throws(() => router.href('/members/:id', { id: '..' }), /cannot be part of a path/);
    await assert.rejects(router.navigate('/'), /needs a browser/);
  });
});

describe('renderHtml', () => {
  it('renders each request its own route, title and state', async () => {
    const pages = await Promise.all(
      [7, 8].map((id) => renderHtml(PAGE, { url: `/club/members/${id}`, state: { club: `C${id}` } })),
    );
    assert.deepEqual(pages.map(view), ['<h1>7 of C7</h1>', '<h1>8 of C8</h1>']);
    assert.match(pages[0].html, /^<!DOCTYPE html>.*<title data-ui-title="Club">Member 7<\/title>/i);
    assert.match(pages[0].stateScript, /"route":\{"path":"\/members\/7"/);
    assert.deepEqual([pages[0].status, store.route], [200, undefined]);
  });

  it('keeps what the address holds as text', async () => {
    const page = await renderHtml(PAGE, {
      url: `https://example.org/club/members/${encodeURIComponent('</title><b>')}?q="><b>`,
    });
    assert.equal(view(page), '<h1 title="&quot;><b>">&lt;/title&gt;&lt;b&gt; of </h1>');
    assert.match(page.html, /<title data-ui-title="Club">Member &lt;\/title&gt;&lt;b&gt;<\/title>/);
  });

  it('gives the status of a miss and of a redirect', async () => {
    const answer = async (url) => {
      const page = await renderHtml(PAGE, { url });
      return [page.status, page.redirect, view(page)];
    };
    assert.deepEqual(await answer('/club/%E0'), [404, undefined, '<h1>Not found</h1>']);
    assert.deepEqual(await answer('//club/members/7'), [404, undefined, undefined]);
    assert.deepEqual(await answer('/club/old/7?a=1'), [302, '/club/members/7?a=1', '<h1>7 of </h1>']);
    await assert.rejects(answer('/club/loop'), /redirect loop/);
  });

  it('reads a file with a byte-order mark and CRLF as a clean one', async () => {
    const options = { url: '/club/members/7' };
    assert.deepEqual(
      await renderHtml(`\uFEFF${PAGE.replaceAll('\n', '\r\n')}`, options),
      await renderHtml(PAGE, options),
    );
  });
});
