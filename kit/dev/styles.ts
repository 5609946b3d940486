// The dev server's own stylesheets. The toolbar and the errors take nothing from the theme, which may be what is broken.

const REPORT = `
.report p { margin: 0; overflow-wrap: anywhere; }
.report .place { color: light-dark(#b3261e, #ffb4ab); font: 600 14px/1.5 ui-monospace, monospace; }
.report .reason { margin-block: 4px 16px; font-size: 17px; white-space: pre-wrap; }
.report pre {
  margin: 0; padding-block: 12px; border: 1px solid light-dark(#e0e3ec, #424651); border-radius: 8px; overflow: auto;
  background: light-dark(#f8fafe, #101217); font: 13px/1.7 ui-monospace, monospace; tab-size: 2;
}
.report code { display: grid; min-inline-size: max-content; font: inherit; }
.report code > * { padding-inline-end: 16px; }
.report mark { background: light-dark(#ffe3df, #53201c); color: inherit; box-shadow: inset 3px 0 #dc362e; }
.report .number {
  display: inline-block; min-inline-size: 5ch; margin-inline-end: 1ch;
  color: light-dark(#565b68, #c0c5d2); text-align: end; user-select: none;
}
.origin { margin-block: 12px 0; color: light-dark(#565b68, #c0c5d2); font-size: 13px; overflow-wrap: anywhere; }
`;

const ERROR = `
:root { color-scheme: light dark; }
body {
  margin: 0; border-block-start: 4px solid #dc362e; background: light-dark(#fff, #1c1f25);
  color: light-dark(#1c1f25, #f8fafe); font: 16px/1.5 system-ui, sans-serif;
}
main { max-inline-size: 56rem; margin-inline: auto; padding: 10vh 24px 96px; }
h1 { margin-block: 0 24px; font-size: 26px; line-height: 1.25; }
${REPORT}`;

const TOOLS = `
:host { all: initial !important; display: contents !important; }
* { box-sizing: border-box; }
.tools { display: contents; color-scheme: light dark; font: 12px/1.5 system-ui, sans-serif; }
.toolbar, .failures, .grid { position: fixed; z-index: 2147483647; }
.toolbar {
  inset: auto auto 8px 8px; display: flex; align-items: center; max-inline-size: calc(100vw - 16px); padding: 3px;
  border: 1px solid #565b68; border-radius: 10px; background: #1c1f25; color: #f8fafe; color-scheme: dark;
}
.controls { display: flex; flex-wrap: wrap; }
[aria-expanded='false'] + .controls { display: none; }
.toolbar :is(button, select, label, a) {
  display: inline-flex; align-items: center; gap: 4px; block-size: 26px; padding: 0 6px; border: 0; border-radius: 6px;
  background: #1c1f25; color: inherit; font: inherit; text-decoration: none; cursor: pointer;
}
.toolbar :is(button, select, label, a):hover { background: #424651; }
.toolbar button { color: #b4c8fc; font-weight: 700; }
.toolbar input { margin: 0; accent-color: #b4c8fc; }
.toolbar :focus-visible { outline: 2px solid #b4c8fc; outline-offset: 0; }
.grid {
  z-index: 2147483646; inset: 0; display: none; gap: var(--dev-grid-gap, min(24px, 2vw));
  max-inline-size: var(--dev-grid-width, 75rem); margin-inline: auto; padding-inline: var(--dev-grid-margin, 16px);
  pointer-events: none;
}
.toolbar:has([name='grid']:checked) + .grid { display: flex; }
.grid span { flex: 1; background: rgb(255 0 96 / 9%); }
.failures {
  inset: auto 8px 52px; max-inline-size: 720px; max-block-size: 60vh; padding: 12px 16px; overflow: auto;
  inline-size: fit-content; border: 1px solid #dc362e; border-radius: 10px; background: light-dark(#fff, #1c1f25);
  color: light-dark(#1c1f25, #f8fafe); box-shadow: 0 8px 32px rgb(0 0 0 / 25%);
}
.failures summary { font-size: 14px; font-weight: 700; cursor: pointer; }
.failures .report { margin-block-start: 12px; }
@media print { .tools { display: none; } }
${REPORT}`;

const GALLERY = `
.dev-index { max-inline-size: 75rem; margin-inline: auto; padding: var(--ui-space-7) var(--ui-space-4) 6rem; }
.dev-index > h2 { margin-block: var(--ui-space-6) var(--ui-space-4); }
.dev-index h3 { margin: 0; font-size: var(--ui-font-size-m); }
.dev-index ul { margin: 0; padding: 0; list-style: none; }
.dev-note { color: var(--ui-color-text-muted); font-size: var(--ui-font-size-s); }
.dev-links { display: flex; flex-wrap: wrap; align-items: center; gap: var(--ui-space-2); }
.dev-pages > li {
  display: flex; flex-wrap: wrap; justify-content: space-between; gap: var(--ui-space-1) var(--ui-space-5);
  padding-block: var(--ui-space-2); overflow-wrap: anywhere;
}
.dev-pages a { min-inline-size: var(--ui-space-5); }
.dev-pages > li + li { border-block-start: var(--ui-border-width) solid var(--ui-color-border); }
.dev-pages .dev-links { flex: 1 1 16rem; gap: var(--ui-space-1) var(--ui-space-4); }
.dev-bar {
  display: flex; flex-wrap: wrap; align-items: center; justify-content: space-between; gap: var(--ui-space-3);
  padding: var(--ui-space-3) var(--ui-space-5); background: var(--ui-color-surface);
  border-block-end: var(--ui-border-width) solid var(--ui-color-border);
}
.dev-bar h1 { margin: 0; font: var(--ui-font-weight-bold) var(--ui-font-size-m) var(--ui-font-family); }
.dev-stage {
  box-sizing: border-box; inline-size: min(100% - 2 * var(--ui-space-4), 48rem); min-inline-size: 12rem;
  max-inline-size: 100%; margin: var(--ui-space-6) auto 6rem; padding: var(--ui-space-5); overflow: auto;
  border: var(--ui-border-width) dashed var(--ui-color-border); border-radius: var(--ui-radius-m); resize: horizontal;
}
.dev-stage > * + * { margin-block-start: var(--ui-space-3); }
`;

export const STYLESHEETS: ReadonlyMap<string, string> = new Map([
  ['error.css', ERROR],
  ['tools.css', TOOLS],
  ['gallery.css', GALLERY],
]);
