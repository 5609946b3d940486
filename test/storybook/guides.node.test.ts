import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { filesIn, read } from '../../scripts/build/project.js';
import { seen } from '../package/visit.js';
import { entries, finished, previewOf, show, shows, visit } from './built.js';

const guides = entries.filter(({ importPath }) => importPath.startsWith('./docs/'));

const isAtTop = (preview, id) =>
  preview.waitForFunction(
    (id) =>
      scrollY > 0 &&
      document.activeElement.id === id &&
      document.activeElement.getBoundingClientRect().top < innerHeight,
    { polling: 50 },
    id,
  );

describe('the guides', { concurrency: 2 }, () => {
  it('are the pages of docs/, in the order of reading', () => {
    const files = guides.map(({ importPath }) => importPath.slice(2));
    assert.deepEqual(files.toSorted(), filesIn('docs', /^docs\/[^/]+\.md$/));
    const order = ['getting-started', 'themes', 'store', 'forms', 'kit', 'registry', 'architecture'].map(
      (name) => `docs/${name}.md`,
    );
    assert.deepEqual(
      files.filter((file) => order.includes(file)),
      order.filter((file) => files.includes(file)),
    );
  });

  it('keep every table and block of code, and each link leads to a page and a heading that exist', () =>
    visit(`iframe.html?id=${guides[0].id}&globals=a11y.manual:!true`, async (page) => {
      const anchors = {};
      const links = [];
      for (const guide of guides) {
        if (guide !== guides[0]) await show(page, guide);
        await finished(page, guide);
        const found = await page.$eval('.guide', (main) => ({
          ids: [...main.querySelectorAll('[id]')].map(({ id }) => id),
          hrefs: [...main.querySelectorAll('a:not([href^=http])')].map((link) => link.getAttribute('href')),
          tables: main.querySelectorAll('table').length,
          code: [...main.querySelectorAll('pre')].map(({ textContent }) => textContent),
        }));
        const source = read(guide.importPath);
        const fences = /^(`{3,}).*\n([^]*?)\n\1$/gm;
        for (const [, , code] of source.matchAll(fences))
          assert.ok(found.code.includes(code), `${guide.id} lacks ${code}`);
        assert.equal(found.tables, source.replace(fences, '').match(/^ *\| :?-+/gm)?.length ?? 0, guide.id);
        anchors[guide.id] = found.ids;
        links.push(...found.hrefs.map((href) => ({ from: guide.id, href })));
      }
      const broken = links.filter(({ from, href }) => {
        const [, id = from, anchor] = /^(?:\.\/\?path=\/\w+\/([\w-]+))?(?:#(.+))?$/.exec(href) ?? [href, ''];
        return !entries.some((entry) => entry.id === id) || (anchor && !anchors[id]?.includes(decodeURI(anchor)));
      });
      assert.ok(links.length > guides.length);
      assert.deepEqual(broken, []);
    }));

  it("follow a link to another guide's heading, keeping the toolbar, and by its address too", () =>
    visit('?path=/story/guides-kit--guide&globals=theme:marigold;a11y.manual:!true', async (page) => {
      let preview = await previewOf(page);
      await shows(preview, '.code-keyword', 'npx');
      const link = await seen(preview, 'a[href$="guides-pages--guide#settings"]');
      const address = await link.evaluate(({ href }) => href);
      await link.click();
      await isAtTop(preview, 'settings');
      assert.match(page.url(), /guides-pages--guide.*theme:marigold/);
      await page.goto(address);
      preview = await previewOf(page);
      await isAtTop(preview, 'settings');
    }));

  it('jump to a section from their contents', () =>
    visit('iframe.html?id=guides-themes--guide&globals=a11y.manual:!true', async (page) => {
      await (await shows(page, 'nav a', 'Design-token JSON')).click();
      await isAtTop(page, 'design-token-json');
    }));
});
