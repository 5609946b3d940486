/** Only what goes around the elements. Colours and sizes are the theme's, so dark mode needs no rule here. */
export const STYLES: string = `
:root { --line: var(--ui-border-width) solid var(--ui-color-border); --mono: ui-monospace, SFMono-Regular, Menlo, Consolas, monospace; --gutter: max(var(--ui-space-4), 50% - 39rem) }
:not(:defined) { visibility: hidden }
[hidden] { display: none }
body { overflow-wrap: anywhere }
main { padding: var(--ui-space-6) var(--gutter) var(--ui-space-7) }
h1, h2, p, ul, ol, pre { margin: 0; padding: 0 }
h1 { letter-spacing: -0.02em }
h1:focus-visible { outline: none }
h2 { font-size: var(--ui-font-size-m) }
ul, ol { list-style: none }
small { font-size: var(--ui-font-size-xs) }
code, pre { font-family: var(--mono) }
ui-card { min-inline-size: 0; --ui-card-padding: var(--ui-space-4) }
ui-alert ui-button { display: flex; inline-size: fit-content; margin-block-start: var(--ui-space-2) }
/* A button with an aria-label expects to hold only an icon. */
ui-button[size='small']::part(button) { padding-inline: var(--ui-space-3) }
.muted { color: var(--ui-color-text-muted) }

.masthead { display: flex; gap: var(--ui-space-3); align-items: center; block-size: 3.5rem; padding-inline: var(--gutter); background: var(--ui-color-surface); border-block-end: var(--line) }
.masthead a, .back { display: inline-flex; gap: var(--ui-space-2); align-items: center; text-decoration: none }
.masthead a { color: inherit; font-weight: var(--ui-font-weight-bold) }
.masthead svg { inline-size: 1.5rem; fill: var(--ui-color-brand-text) }
.back { gap: var(--ui-space-1); margin-block-end: var(--ui-space-2); font-size: var(--ui-font-size-s) }
.heading { display: flex; flex-wrap: wrap; gap: var(--ui-space-4); align-items: end; justify-content: space-between; margin-block-end: var(--ui-space-5) }
.heading p { min-block-size: 1lh; margin-block-start: var(--ui-space-1) }
.heading ~ ui-alert { margin-block-end: var(--ui-space-4) }
.title { display: flex; flex-wrap: wrap; gap: var(--ui-space-3); align-items: center }
#search { inline-size: min(100%, 25rem) }

.tiles { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(100%, 20rem), 1fr)); gap: var(--ui-space-4) }
.tiles li { position: relative; display: grid }
.tiles ui-card { --ui-card-padding: var(--ui-space-5) }
.tiles li:hover { --ui-card-border-color: var(--ui-color-brand-text) }
.tiles p { font-size: var(--ui-font-size-s) }
.tiles a { color: inherit; text-decoration: none }
.tiles a::after { content: ''; position: absolute; inset: 0; border-radius: var(--ui-radius-l) }
.blank { display: grid; gap: var(--ui-space-3); justify-items: center; padding: var(--ui-space-7) var(--ui-space-4); text-align: center; border: var(--line); border-style: dashed; border-radius: var(--ui-radius-l) }
.blank > ui-icon { box-sizing: content-box; padding: var(--ui-space-3); font-size: var(--ui-font-size-xl); color: var(--ui-color-brand-text); background: var(--ui-color-brand-soft); border-radius: var(--ui-radius-full) }
.blank h2 { font-size: var(--ui-font-size-l) }

.columns, .column { display: grid; grid-template-columns: minmax(0, 1fr); gap: var(--ui-space-4); align-items: start }
.playground { overflow: clip; --ui-card-padding: 0px }
.playground > div { display: grid; grid-template-columns: minmax(0, 1fr) }
.bar { display: flex; gap: var(--ui-space-2); align-items: center; block-size: 3.25rem; padding-inline: var(--ui-space-4); border-block-end: var(--line) }
.bar h2 { font-size: 1.125rem }
.bar > :is(ui-select, ui-button) { margin-inline-start: auto }
#language { inline-size: 9.5rem }
#preview { display: grid; grid-template: auto 1fr / minmax(0, 1fr) }
#parameters { border-block-start: var(--line) }
.stage { position: relative; display: grid; place-items: center; min-block-size: 22rem; padding: var(--ui-space-4); background: var(--ui-color-page) }
.stage iframe { position: absolute; inset: 0; inline-size: 100%; block-size: 100%; border: 0 }
.stage iframe[inert] { opacity: 0 }
.stage ui-alert { max-inline-size: 28rem }
.fields { display: grid; grid-template-columns: minmax(0, 1fr); gap: var(--ui-space-3); padding: var(--ui-space-4); font-size: var(--ui-font-size-s) }
.fields ::part(hint) { font-size: var(--ui-font-size-xs) }
.fields ::part(textarea) { font-family: var(--mono); font-size: var(--ui-font-size-xs) }

ui-tab { font-size: var(--ui-font-size-s) }
.code { display: flex; gap: var(--ui-space-3); align-items: start; padding: var(--ui-space-3); text-align: start; background: var(--ui-color-surface-muted); border-radius: var(--ui-radius-m) }
.code pre { flex: 1; align-self: center; font-size: 0.8125rem; line-height: 1.6; white-space: pre-wrap }
.code ui-button, #versions ui-button { flex: none }
.code + small { display: block; margin-block-start: var(--ui-space-2) }

#versions ul, #history ol { max-block-size: 24rem; overflow-y: auto; font-size: var(--ui-font-size-s) }
#versions ul { margin-inline: calc(-1 * var(--ui-space-2)) }
#versions li { display: flex; gap: var(--ui-space-2); align-items: center; justify-content: space-between; padding: var(--ui-space-2); border-radius: var(--ui-radius-m) }
#versions li > div { position: relative; display: flex; flex: 1; flex-wrap: wrap; gap: 0 var(--ui-space-2); align-items: center }
#versions li[data-shown='true'] { background: var(--ui-color-brand-soft); outline: 1px solid transparent; outline-offset: -1px }
#versions a { color: inherit; font-weight: var(--ui-font-weight-bold); line-height: 1.5rem; text-decoration: none }
#versions a::after { content: ''; position: absolute; inset: 0 }
#versions a:hover { text-decoration: underline }
:is(#versions, #history) li small { display: block; inline-size: 100% }
#history li { position: relative; padding-inline-start: var(--ui-space-5); --dot: var(--ui-color-brand-text) }
#history li:not(:last-child) { padding-block-end: var(--ui-space-3) }
#history li[data-kind='rollback'] { --dot: var(--ui-color-danger-text) }
#history li[data-kind='restore'] { --dot: var(--ui-color-success-text) }
#history li::before { content: ''; position: absolute; inset-block-start: 0.4rem; inset-inline-start: 0.125rem; border: 0.25rem solid var(--dot); border-radius: 50% }
#history li:not(:last-child)::after { content: ''; position: absolute; inset-block: 1.2rem -0.1rem; inset-inline-start: 0.35rem; border-inline-start: var(--line) }
b { font-weight: var(--ui-font-weight-bold) }

#confirmation > :is(p, table, ui-alert) { margin-block-end: var(--ui-space-4) }
#confirmation form { display: grid; gap: var(--ui-space-4) }
table { inline-size: 100%; font-size: var(--ui-font-size-s); border-collapse: collapse }
th, td { padding-block: var(--ui-space-2); text-align: start; border-block-end: var(--line) }
th { color: var(--ui-color-text-muted); font-weight: var(--ui-font-weight-medium) }
.moves, .breaks { color: var(--ui-color-brand-text); font-weight: var(--ui-font-weight-bold) }
.breaks { color: var(--ui-color-danger-text) }

@media (width < 30rem) {
  h1 { font-size: var(--ui-font-size-xl) }
  ui-tab { padding-inline: var(--ui-space-2) }
  .code { flex-direction: column; align-items: end }
  .code pre { align-self: stretch }
}
@media (width >= 44rem) {
  .playground > div { grid-template-columns: minmax(0, 1fr) 18rem }
  #parameters { border-block-start: 0; border-inline-start: var(--line) }
  .fields { max-block-size: 36rem; overflow-y: auto }
}
@media (width >= 68rem) {
  .columns { grid-template-columns: minmax(0, 1fr) 22rem }
}
`;
