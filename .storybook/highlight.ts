// Colours code for reading. Storybook's own highlighter needs React, and knows neither Sass nor Liquid.
type Kind = 'comment' | 'string' | 'keyword' | 'name' | 'number';
type Grammar = [kind: Kind, pattern: RegExp][];

const STRING = /'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"/;
const COMMENT = /\/\*[^]*?\*\/|(?<![:\w])\/\/.*/;
const NUMBER = /(?<![\w$#-])\d[\d_.]*[a-z%]*/;

const MARKUP: Grammar = [
  ['comment', /<!--[^]*?-->/],
  ['keyword', /<\/?[\w-]+|(?<![=\s])\/?>|(?<=\s)\/>|(?<=^\s*)>/],
  ['string', /(?<==)(?:"[^"]*"|'[^']*')/],
  ['name', /(?<=\s)[\w:.@?-]+(?==["'{])/],
  ['number', /\{\{.*?\}\}|\{%.*?%\}|\{\$.*?\}/],
];
const SCRIPT: Grammar = [
  ['comment', COMMENT],
  ['string', new RegExp(`${STRING.source}|\`[^\`]*\``)],
  [
    'keyword',
    /(?<![\w.-])(?:as|async|await|class|const|declare|default|else|export|extends|for|from|function|if|import|interface|let|new|of|override|protected|return|static|throw)(?![\w:-])/,
  ],
  ['number', new RegExp(`${NUMBER.source}|\\b(?:true|false|null|undefined)\\b`)],
  ['name', /[\w$]+(?=\()/],
];
const STYLES: Grammar = [
  ['comment', COMMENT],
  ['string', STRING],
  ['keyword', /@[\w-]+/],
  ['name', /(?:--|\$)[\w-]+(?=:)/],
  ['number', new RegExp(`#[\\da-fA-F]{3,8}\\b|${NUMBER.source}`)],
];
const DATA: Grammar = [['keyword', /"[^"\n]*"(?=:)/], ...SCRIPT];
const SHELL: Grammar = [
  ['comment', /(?<=^|\s)#.*/],
  ['string', STRING],
  ['keyword', /^(?:\$ )?[\w./-]+(?= |$)/],
  ['name', /(?<= )--?[a-z][\w-]*/],
];

const GRAMMARS: [languages: RegExp, grammar: Grammar][] = [
  [/^(html|liquid|vue|svelte|xml)$/, MARKUP],
  [/^[jt]sx?$/, SCRIPT],
  [/^s?css$/, STYLES],
  [/^jsonc?$/, DATA],
  [/^(sh|bash)$/, SHELL],
];

const escape = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

/** Code as HTML. A language that it does not know stays plain. */
export function highlight(code: string, language: string): string {
  const grammar = GRAMMARS.find(([languages]) => languages.test(language))?.[1];
  if (!grammar) return escape(code);
  const anyToken = new RegExp(`${grammar.map(([, { source }]) => `(${source})`).join('|')}|[&<]`, 'gm');
  return code.replace(anyToken, (text, ...groups: unknown[]) => {
    const kind = grammar.find((_, index) => groups[index] !== undefined)?.[0];
    return kind ? `<span class="code-${kind}">${escape(text)}</span>` : escape(text);
  });
}

/** A block of code that scrolls by keyboard too, with a button that `copy.ts` answers. */
export function codeBlock(code: string, language: string): string {
  return `<div class="code"><pre tabindex="0"><code>${highlight(code.trimEnd(), language)}</code></pre><button type="button" data-copy aria-live="polite">Copy</button></div>`;
}
