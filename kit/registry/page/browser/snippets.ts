// The code to paste, each piece quoted for its own language.
import type { Data } from '../../../input/values.js';
import { queryPairs, REGISTRY } from './requests.js';

export type Snippets = Record<'html' | 'curl' | 'node' | 'kit' | 'note' | 'registry', string>;

interface Use {
  name: string;
  version: string;
  /** The numbers that the range holds fixed. With none, the version is pinned. */
  line?: string;
  params: Data;
  locale?: string;
}

const shell = (text: string): string => `'${text.replaceAll("'", `'\\''`)}'`;

function attribute(text: string, quote: '"' | "'" = '"'): string {
  const escaped = text
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll(quote, `&#${quote.charCodeAt(0)};`);
  return quote + escaped + quote;
}

function html(href: string, { params, locale }: Use): string {
  const attributes = [
    `href=${attribute(href)}`,
    Object.keys(params).length && `params=${attribute(JSON.stringify(params), "'")}`,
    locale && `lang=${attribute(locale)}`,
  ].filter(Boolean);
  const inside = attributes.length > 1 ? `\n  ${attributes.join('\n  ')}\n` : ` ${attributes[0]}`;
  return `<script type="module" src=${attribute(`${REGISTRY}~cdn/remote-widget.js`)}></script>\n<remote-widget${inside}></remote-widget>`;
}

function curl(href: string, { params, locale }: Use): string {
  // curl encodes the value, but takes the name as it is.
  const data = queryPairs(params).map(
    ([name, value]) => `--data-urlencode ${shell(`${encodeURIComponent(name)}=${value}`)}`,
  );
  const language = locale ? [`--header ${shell(`Accept-Language: ${locale}`)}`] : [];
  return [`curl --get ${shell(href)}`, ...language, ...data].join(' \\\n  ');
}

function node(specifier: string, { params, locale }: Use): string {
  const rest = locale ? [params, { locale }] : Object.keys(params).length ? [params] : [];
  return [
    'import { createClient } from "@org/widgets-kit/client";\n',
    `const widgets = createClient({ registry: ${JSON.stringify(REGISTRY)} });`,
    `const { html } = await widgets.render(${[specifier, ...rest].map((one) => JSON.stringify(one, null, 2)).join(', ')});`,
  ].join('\n');
}

/** The kit reads a page's text as Liquid, so a brace that would open a tag is printed by one. */
function kitPage(tag: string, { name, params }: Use): string {
  const data = Object.keys(params).length ? params : undefined;
  const literal = (_: string, value: unknown): unknown =>
    typeof value === 'string' ? value.replace(/\{(?=[{%])/g, "{{ '{' }}") : value;
  return JSON.stringify({ widgets: { [name]: { tag, data } } }, literal, 2);
}

export function snippetsOf(use: Use): Snippets {
  const { name, version, line } = use;
  // A caret would have to be escaped in an address.
  const href = `${REGISTRY}${name}/${line ? `${line}.x` : version}`;
  const tag = `${name}@${line ? `^${line}` : version}`;
  return {
    html: html(href, use),
    curl: curl(href, use),
    node: node(tag, use),
    kit: kitPage(tag, use),
    note: line
      ? `Follows ${line}.x, so fixes and rollbacks reach it`
      : `Pinned to ${version}, so no rollback reaches it`,
    registry: REGISTRY,
  };
}

export const PUBLISH_COMMAND: string = `npx widgets publish elements/hello-card --registry ${shell(REGISTRY)}`;
