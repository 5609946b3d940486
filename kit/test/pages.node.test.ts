import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { parse } from 'parse5';
import { widgets } from './support/command.js';
import { openSite } from './support/open.js';
import { element, readFiles, textOf } from './support/site.js';

const HOSTILE = `</script><img src=x onerror=alert(1)> "'& *b* [x](javascript:a) {{ 7 | plus: 7 }} $& \`c\``;

function elementsIn(node, found = []) {
  for (const child of (node.content ?? node).childNodes ?? [])
    if (child.tagName) elementsIn(child, (found.push(child), found));
  return found;
}
const wordsIn = (node) => node.value ?? (node.childNodes ?? []).map(wordsIn).join('');

describe('templates', () => {
  const site = openSite({
    'site.json': { url: 'https://shop.example', locales: ['en', 'ar'], name: 'Shop' },
    'data/text.json': { hostile: HOSTILE, link: `${' '.repeat(600)}java\nscript:alert(1)` },
    'data/members.json': [
      { id: 7, name: 'Ada' },
      { id: 'é 8', name: 'Grace' },
    ],
    'data/shop/hours.json': { open: 9 },
    'public/logo é.svg': '<svg/>',
    'layouts/base.html':
      '<!doctype html><html lang="xx" class="a"><head><title>T: {{ page.title }}</title></head><body>{{ areas.top }}<main>{{ content }}</main></body></html>',
    'layouts/wide.html':
      '---\nlayout: base\n---\n{% area "top" %}[wide]{% endarea %}<div>{{ content }}|{% render "side" %}</div>',
    'fragments/side.html': '{{ areas.side }}',
    'fragments/price.html': '<b>{{ amount }} {{ secret }} {{ site.name }}</b>',
    'fragments/tree.html':
      '({{ node.name }}{% for child in node.children %}{% render "tree", node: child %}{% endfor %})',
    'fragments/block.html': '<div>\n\n    <i>{{ text }}</i>\n\n</div>',
    'pages/index.html': '<h1>Fish &amp; <em>chips</em></h1>',
    'pages/nested.html': '---\nlayout: wide\ntitle: A & B\n---\nbody{% area "side" %}<i>side</i>{% endarea %}',
    'pages/fragments.html': `---\ndata: { tree: { name: a, children: [{ name: b, children: [{ name: c }] }] } }\n---\n{% assign secret = 's' %}{% render 'price', amount: 3 %}{% include 'price', amount: 4 %}{% render 'tree', node: data.tree %}{{ data.shop.hours.open }}`,
    'pages/members/[id].md':
      '---\neach: members\ntitle: "{{ item.name }}"\nrole: member\n---\n# {{ item.name }} is {{ params.id }}',
    'pages/links.html': `{{ 'index' | url }} {{ '/members/7/#top' | url }} {{ 'members/[id]' | url: id: 'é 8', locale: 'en' }} {{ 'logo é.svg' | asset }}{% for l in locales %} {{ l.name }}={{ l.url }}{% endfor %}`,
    'pages/list.html': `{% assign all = pages | where: 'role', 'member' %}{% for p in all %}{{ p.title }} {{ p.url }} {{ p.folder }};{% endfor %}`,
    'pages/lorem.html': `{% lorem 4 words %}|{% lorem 4 words %}|{% lorem 4 words seed: 1 %}|{% lorem 4 words seed: '1' %}|{% lorem 2 sentences %}|{% lorem 3 paragraphs %}|{% for i in (1..60) %}{% lorem 2-4 words %},{% endfor %}`,
    'pages/hostile.html': `---\ntitle: "{{ data.text.hostile }}"\nmeta: { description: "{{ data.text.hostile }}" }\nstate: { text: "{{ data.text.hostile }}" }\n---
      {% assign x = data.text.hostile %}{% capture c %}{{ x }}{% endcapture %}
      <p title="{{ x }}">{{ x }}</p><p title='{{ x }}'>{{ c }}</p><p>{{ x | escape }}</p><p>{% echo x %}</p><p>{% cycle x %}</p><p>{{ c | strip }}</p><p>{{ x | newline_to_br }}</p>
      <script type="application/json" id="own">{{ x | json | raw }}</script><a href="{{ data.text.link }}">a</a><ui-badge></ui-badge>`,
    'pages/hostile-md.md':
      '{{ data.text.hostile }}\n\n`{{ data.text.hostile }}`\n\n{% render "block", text: data.text.hostile %}\n\n[home]({{ "index" | url }})\n\n<ui-badge>New</ui-badge>',
    'pages/autolink.md': `{% assign a = 'ada@example.com' %}{% assign b = 'img src=x onerror=alert(1)' %}<{{ a }}> <{{ b }}>\n\n<ui-badge>a</ui-badge> and <ui-badge>b</ui-badge>`,
    'pages/captured.html': `---\ntitle: T\n---\n{% capture w %}l'{{ 'é & à' }}{% endcapture %}{% capture m %}<b>{{ '&' }}</b>{% endcapture %}{{ w | upcase }} {{ w | size }} {{ m | default: 'x' | append: '<' }} {{ m | strip_html }} {{ title }}`,
    'pages/contexts.html': `<h{{ 2 }} {{ 'hidden' }} onclick="go({{ "a'" | json }})"></h{{ 2 }}><script>go({{ '</script>' | json }})</script>`,
    'pages/_draft.html': '{% broken',
  });

  it('puts a sound document around a page with no layout', async () => {
    const html = await site.html('index', { locale: 'ar' });
    const errors = [];
    parse(html, { onParseError: (error) => errors.push(error.code) });
    assert.deepEqual(errors, []);
    assert.match(
      html,
      /^<!doctype html>\n<html lang="ar" dir="rtl">\n<head>\n<meta charset="utf-8">\n<title>Fish &amp; chips<\/title>\n<meta name="viewport"/,
    );
    assert.match(html, /rel="canonical" href="https:\/\/shop.example\/ar\/">/);
    assert.deepEqual(
      [...html.matchAll(/hreflang="(.*?)" href="https:..shop.example(.*?)"/g)].map((one) => one.slice(1).join()),
      ['en,/', 'ar,/ar/', 'x-default,/'],
    );
    assert.doesNotMatch(html, /<script/);
  });

  it('nests layouts, fills their areas, and completes their head without doubling', async () => {
    const html = await site.html('nested');
    assert.match(html, /<body>\[wide\]<main><div>body\|<i>side<\/i><\/div><\/main>/);
    assert.match(html, /<html lang="en" class="a" dir="ltr">/);
    assert.deepEqual(html.match(/<title>.*?<\/title>/g), ['<title>T: A &amp; B</title>']);
  });

  it('gives fragments their arguments, and lets one render itself for a tree', async () => {
    assert.equal(await site.main('fragments'), '<b>3  Shop</b><b>4 s Shop</b>(a(b(c)))9');
  });

  it('makes a page for each entry', async () => {
    assert.equal(await site.main('members/é 8'), '<h1>Grace is é 8</h1>');
    assert.match(await site.html('members/7'), /<title>Ada<\/title>/);
  });

  it('links to pages by name, and lists them', async () => {
    assert.equal(
      await site.main('links', { locale: 'ar' }),
      '/ar/ /ar/members/7/#top /members/%C3%A9%208/ /logo%20%C3%A9.svg English=/links/ العربية=/ar/links/',
    );
    assert.equal(await site.main('list'), 'Grace /members/%C3%A9%208/ members;Ada /members/7/ members;');
  });

  it('makes filler that is the same each time', async () => {
    const text = await site.main('lorem');
    const [first, second, seeded, again, sentences, paragraphs, ranged] = text.split('|');
    assert.equal(await site.main('lorem'), text);
    assert.match(first, /^\w+ \w+ \w+ \w+$/);
    assert.notEqual(first, second);
    assert.equal(seeded, again);
    assert.match(sentences, /^[A-Z][^.]+\. [A-Z][^.]+\.$/);
    assert.equal(paragraphs.match(/<p>/g).length, 3);
    assert.deepEqual(
      [
        ...new Set(
          ranged
            .split(',')
            .slice(0, -1)
            .map((one) => one.split(' ').length),
        ),
      ].sort(),
      [2, 3, 4],
    );
  });

  it('keeps data as text everywhere in HTML', async () => {
    const all = elementsIn(parse(await site.html('hostile')));
    const named = (tag) => all.filter(({ tagName }) => tagName === tag);
    const attribute = (element, key) => element.attrs.find(({ name }) => name === key)?.value;
    assert.deepEqual(named('img'), []);
    assert.deepEqual([...named('p'), ...named('title')].map(wordsIn), Array(8).fill(HOSTILE));
    assert.deepEqual(
      named('p')
        .slice(0, 2)
        .map((p) => attribute(p, 'title')),
      [HOSTILE, HOSTILE],
    );
    assert.equal(
      attribute(
        named('meta').find((meta) => attribute(meta, 'name') === 'description'),
        'content',
      ),
      HOSTILE,
    );
    assert.deepEqual(JSON.parse(wordsIn(named('script').find((one) => attribute(one, 'data-ui-state') === ''))), {
      text: HOSTILE,
    });
    assert.equal(JSON.parse(wordsIn(named('script').at(-1))), HOSTILE);
    assert.equal(attribute(named('a')[0], 'href'), undefined);
    assert.match(site.warnings.join(), /pages\/hostile.html: the href of a <a> would run as a script/);
  });

  it('keeps data as text in Markdown', async () => {
    const html = await site.main('hostile-md');
    const all = elementsIn(parse(html)).slice(3);
    assert.deepEqual(
      all.slice(0, 8).map(({ tagName }) => tagName),
      ['p', 'p', 'code', 'div', 'i', 'p', 'a', 'ui-badge'],
    );
    assert.deepEqual(
      [0, 2, 4].map((index) => wordsIn(all[index])),
      Array(3).fill(HOSTILE),
    );
    assert.match(html, /<a href="\/">home<\/a><\/p>\n<ui-badge/);
  });

  it('reads <{{ }}> in Markdown as a link or as text, and keeps a paragraph of elements one', async () => {
    assert.match(
      await site.main('autolink'),
      /^<p><a href="mailto:ada@example.com">ada@example.com<\/a> &lt;img src=x onerror=alert\(1\)&gt;<\/p>\n<p><ui-badge/,
    );
  });

  it('escapes what was captured only once, through filters too', async () => {
    assert.equal(await site.main('captured'), 'L&#39;É &amp; À 7 <b>&amp;</b>&lt; &amp; T');
  });

  it('prints plain words inside a tag, and JSON in handlers and scripts', async () => {
    assert.equal(
      await site.main('contexts'),
      '<h2 hidden onclick="go(&quot;a\\u0027&quot;)"></h2><script>go("\\u003c/script\\u003e")</script>',
    );
  });

  it('moves sets of pictures, self-closed tags, data and styles under the base', async () => {
    const under = openSite({
      'site.json': { url: 'https://a.example/shop/', meta: { 'og:image': '/a.png' } },
      'public/a.png': '',
      'pages/shop/cart.md': '',
      ...element('my-link', `static properties = { href: {} };`),
      'pages/index.html': `<svg><image href="/a.png"/><g/></svg><img srcset="/a.png 1x, /a.png 2x"><a href="/shop/cart/"></a><a href="{{ 'shop/cart' | url }}"></a><my-link data-ui-data='{"href":"/a.png"}'></my-link><my-link data-ui-data='{"href":"javascript:a"}'></my-link>`,
    });
    assert.deepEqual((await under.main('index')).match(/"\/[^>]*>|javascript/g), [
      '"/shop/a.png" />',
      '"/shop/a.png 1x, /shop/a.png 2x">',
      '"/shop/shop/cart/">',
      '"/shop/shop/cart/">',
      '"/shop/a.png">',
    ]);
    assert.match(await under.html('index'), /og:image" content="https:\/\/a.example\/shop\/a.png"/);
  });

  it('moves links to its own pages and files under the base', async () => {
    const under = openSite(
      {
        'public/a.png': '',
        'pages/about.md': '',
        'pages/index.html': `<a href="/about/?a&amp;b"><img src="/a.png"></a><a href="/api/x"></a><a href="{{ 'about' | url }}"></a><a href="//about"></a>`,
      },
      'my shop',
    );
    assert.deepEqual((await under.main('index')).match(/"[^"]+"/g), [
      '"/my%20shop/about/?a&amp;b"',
      '"/my%20shop/a.png"',
      '"/api/x"',
      '"/my%20shop/about/"',
      '"//about"',
    ]);
  });
});

describe('settings', () => {
  const site = openSite({
    'site.json': {
      layout: 'page',
      meta: { description: 'Site', 'og:type': 'website' },
      stylesheets: ['styles/site.scss', { src: 'styles/debug.css', dev: true }],
      theme: { brand: '#0b57d0', gap: '3px', motto: 'a"; } #{1+1}' },
      widgets: {
        header: { tag: 'p', area: 'top', text: 'Header', attributes: { id: 'h', hidden: true } },
        banner: { tag: 'p', area: 'top', order: -1, text: 'Banner' },
      },
    },
    'styles/site.scss': `@use 'parts'; a { color: $brand; content: $motto }`,
    'styles/_parts.scss': `@use 'site:theme'; b { gap: theme.$gap }`,
    'styles/debug.css': 'c { color: red }',
    'layouts/page.html': '<header>{{ areas.top }}</header><main>{{ content }}</main><footer>{{ areas.end }}</footer>',
    'layouts/bare.html': '<main>{{ content }}</main>',
    'fragments/note.html': 'Note: {{ about }}',
    'data/shop.json': { name: 'Shop', phone: '1', address: { city: 'Oslo', street: 'A' } },
    'pages/shop/_folder.json': {
      meta: { description: 'Folder' },
      widgets: { header: { attributes: { hidden: null } } },
    },
    'pages/shop/offers.json': {
      title: 'Offers',
      widgets: {
        header: { text: 'Offers header' },
        late: { tag: 'p', order: 2, text: '<late>' },
        early: { fragment: 'note', order: 1, data: { about: '{{ page.title }}' } },
        card: { tag: 'ui-card', order: 3, widgets: { foot: { tag: 'span', area: 'footer', text: 'Foot' } } },
      },
    },
    'pages/bare.html':
      '---\nlayout: bare\nstylesheets: { styles/site.scss: null, baseline: null }\n---\n{{ data.shop | json | raw }}',
    'pages/about.html': 'Shared',
    'pages/login.html': '---\nwidgets: { header: null }\nstate: { kept: 1, gone: 1 }\n---\nLogin <ui-badge></ui-badge>',
    'brands/north/pages/login.json': { title: 'North login', state: { gone: null } },
    'brands/north/site.json': {
      theme: { brand: '#aa0000' },
      widgets: { header: { area: 'end', text: 'North' }, banner: null },
    },
    'brands/north/pages/shop/offers.json': { widgets: { late: null } },
    'brands/north/pages/about.md': '*North*',
    'brands/north/data/shop.json': { phone: null, address: { city: 'Tromsø' } },
  });

  it('merge from the site to the folder to the page', async () => {
    const html = await site.html('shop/offers');
    assert.equal(textOf(html), 'Banner Offers header Note: Offers &lt;late&gt; Foot');
    assert.match(html, /<p id="h">Offers header/);
    assert.match(html, /<span slot="footer">/);
    assert.match(html, /<meta name="description" content="Folder">\n<meta property="og:type" content="website">/);
  });

  it("put the brand's on top, where null removes", async () => {
    const html = await site.html('shop/offers', { brand: 'north' });
    assert.equal(textOf(html), 'Note: Offers Foot North');
    assert.equal(await site.main('about', { brand: 'north' }), '<p><em>North</em></p>');
    assert.deepEqual(JSON.parse(await site.main('bare', { brand: 'north' })), {
      name: 'Shop',
      address: { city: 'Tromsø', street: 'A' },
    });
  });

  it("let a page drop a widget that a brand moves, and a brand's JSON adjust an HTML page", async () => {
    const html = await site.html('login', { brand: 'north' });
    assert.equal(textOf(html), 'Login');
    assert.match(html, /<title>North login<[^]*data-ui-state>\{"kept":1\}</);
  });

  it('leave out a shared widget whose area this layout lacks, and stylesheets that are removed', async () => {
    const html = await site.html('bare');
    assert.doesNotMatch(html, /Header/);
    assert.deepEqual(html.match(/(?<=assets\/)[a-z]+/g), ['theme']);
  });

  it('give each brand its theme, as tokens and as Sass variables', async () => {
    assert.equal((await widgets(site.root, 'build')).code, 0);
    const files = Object.entries(readFiles(`${site.root}/dist/north/assets`));
    const css = (stem) => files.find(([name]) => name.startsWith(stem))?.[1];
    assert.equal(css('site-'), `b{gap:3px}a{color:#a00;content:'a"; } #{1+1}'}\n`);
    assert.match(css('theme-'), /--ui-color-brand: ?light-dark\(rgb\(170, 0, 0\),/);
    assert.equal(css('debug-'), undefined);
  });

  it('are explained by "widgets config"', async () => {
    const { output } = await widgets(site.root, 'config', 'pages/shop/offers.json', '--brand', 'north');
    const lines = output.split('\n').map((line) => line.replace(/ +/g, ' '));
    for (const line of [
      'layout = "page" site.json:2',
      'meta.description = "Folder" pages/shop/_folder.json:3',
      'title = "Offers" pages/shop/offers.json:2',
      'widgets.header.text = "North" brands/north/site.json:8',
      'widgets.header.attributes.hidden = (removed) pages/shop/_folder.json:8',
      'widgets.banner = (removed) brands/north/site.json:10',
      'widgets.late = (removed) brands/north/pages/shop/offers.json:3',
    ]) {
      assert.ok(lines.includes(line), `${line} is not in:\n${output}`);
    }
    assert.deepEqual(await widgets(site.root, 'config', 'about', '--brand', 'nort'), {
      code: 1,
      output: 'brands: no brand "nort"; did you mean "north"?\n',
    });
  });
});
