import { hash } from 'node:crypto';
import type { Exchange } from '../http/exchange.js';
import { LIST_VIEW } from './list-view.js';
import { STYLES } from './styles.js';
import { WIDGET_VIEW } from './widget-view.js';

/** Every address here is relative, since a proxy may put the registry under a path. */
const IMPORT_MAP = JSON.stringify({
  imports: Object.fromEntries(
    ['store', 'router', 'ui-toast'].map((name) => [`@org/widgets/${name}`, `./~cdn/${name}.js`]),
  ),
});

const allow = (inline: string): string => `'sha256-${hash('sha256', inline, 'base64')}'`;

/** A token is typed into this page, so nothing but its own code may run in it, frame it or send a form from it. */
const POLICY = [
  "default-src 'none'",
  `script-src 'self' ${allow(IMPORT_MAP)}`,
  `style-src 'self' ${allow(STYLES)}`,
  "img-src 'self'",
  "connect-src 'self'",
  "frame-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
  "require-trusted-types-for 'script'",
  'trusted-types lit-html',
].join('; ');

const PAGE = `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Widget registry</title>
<link rel="icon" href="favicon.ico">
<link rel="stylesheet" href="~themes/default.css">
<link rel="stylesheet" href="~themes/baseline.css">
<style>${STYLES}</style>
<script type="importmap">${IMPORT_MAP}</script>
<script type="module" src="~page/main.js"></script>
<script type="module" src="~cdn/autoload.js"></script>
</head>
<body>
<header class="masthead">
  <a href="#/">
    <svg viewBox="0 0 24 24" aria-hidden="true">
      <rect x="2" y="2" width="9" height="9" rx="2.5"/><circle cx="17.5" cy="6.5" r="4.5" opacity=".45"/>
      <rect x="2" y="13" width="9" height="9" rx="2.5" opacity=".45"/><rect x="13" y="13" width="9" height="9" rx="2.5"/>
    </svg>
    Widget registry
  </a>
  <ui-badge id="read-only" variant="warning" hidden>Read-only</ui-badge>
</header>
<main>
  <noscript>This page needs JavaScript. The same address lists the widgets as JSON.</noscript>
  <ui-router mode="hash">
    <ui-route path="/"><template>${LIST_VIEW}</template></ui-route>
    <ui-route path="/:name/:version?" page-title="{$params.name} · Widget registry"><template>${WIDGET_VIEW}</template></ui-route>
    <ui-route fallback page-title="Not found · Widget registry">
      <template><div class="blank"><h1>There is no such page</h1><a href="#/">All widgets</a></div></template>
    </ui-route>
  </ui-router>
</main>
</body>
</html>
`;

export function getPage(exchange: Exchange): void {
  exchange.send(200, PAGE, {
    'content-type': 'text/html; charset=utf-8',
    'content-security-policy': POLICY,
    'referrer-policy': 'no-referrer',
    vary: 'Accept',
  });
}
