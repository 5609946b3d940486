import { html, nothing, type TemplateResult } from 'lit';
import { unsafeHTML } from 'lit/directives/unsafe-html.js';
import { codeBlock } from '../../.storybook/highlight.js';
import { sample } from './sample.js';
import type { ThemeBuilder } from './theme-builder.js';

const FONTS = [
  'system-ui, sans-serif',
  'Helvetica, Arial, sans-serif',
  'Charter, Georgia, serif',
  'ui-rounded, Nunito, sans-serif',
  'ui-monospace, Menlo, monospace',
];

const inRem = (value: number): string => `${value}rem`;

/** The browser's picker takes only six hex digits, and a canvas turns most colours into those. */
function asHex(colour: string): string {
  const pen = Object.assign(document.createElement('canvas').getContext('2d')!, { fillStyle: colour });
  return pen.fillStyle.startsWith('#') ? pen.fillStyle : '#000000';
}

function controls(host: ThemeBuilder): TemplateResult {
  const { choices, problems } = host;
  const onInput = ({ target }: Event): void => {
    const { name, value } = target as HTMLInputElement;
    host.choose({ [name]: name === 'radius' ? Number(value) : value });
  };
  return html`<form class="panel" aria-label="Theme" lang="en" dir="ltr" @input=${onInput}>
    <ui-input
      label="Brand colour"
      name="brand"
      spellcheck="false"
      .value=${choices.brand}
      .error=${problems.brand ?? ''}
    >
      <input slot="prefix" type="color" name="brand" aria-label="Pick a colour" .value=${asHex(choices.brand)} />
    </ui-input>
    <ui-combobox
      label="Font"
      name="font"
      free-text
      .options=${FONTS}
      .value=${choices.font}
      .error=${problems.font ?? ''}
    ></ui-combobox>
    <ui-slider
      label="Radius"
      name="radius"
      max="1.5"
      step="0.125"
      .format=${inRem}
      .value=${String(choices.radius)}
    ></ui-slider>
    <ui-select label="Density" name="density" .value=${choices.density}>
      <ui-option value="compact">Compact</ui-option>
      <ui-option value="normal">Normal</ui-option>
      <ui-option value="spacious">Spacious</ui-option>
    </ui-select>
    <ui-select label="Contrast" name="contrast" .value=${choices.contrast}>
      <ui-option value="normal">Normal, 4.5:1</ui-option>
      <ui-option value="high">High, 7:1</ui-option>
    </ui-select>
    <ui-input
      label="Name"
      name="name"
      spellcheck="false"
      .value=${choices.name}
      .error=${problems.name ?? ''}
    ></ui-input>
  </form>`;
}

function output({ theme, problems, isCurrent, failure }: ThemeBuilder): TemplateResult {
  if (failure) return html`<ui-alert variant="danger">${failure}</ui-alert>`;
  if (Object.keys(problems).length)
    return html`<ui-alert
      >Mend the marked fields to get the code. The preview keeps the last theme that worked.</ui-alert
    >`;
  if (!theme) return html`<p role="status"><ui-spinner aria-hidden="true"></ui-spinner> Loading the Sass compiler…</p>`;
  return html`<ui-tabs label="Format" aria-busy=${isCurrent ? nothing : 'true'}>
    <ui-tab panel="css">CSS</ui-tab>
    <ui-tab panel="sass">Sass</ui-tab>
    <ui-tab-panel name="css" tabindex="-1">${unsafeHTML(codeBlock(theme.css, 'css'))}</ui-tab-panel>
    <ui-tab-panel name="sass" tabindex="-1">${unsafeHTML(codeBlock(theme.sass, 'scss'))}</ui-tab-panel>
  </ui-tabs>`;
}

export function template(host: ThemeBuilder): TemplateResult {
  const preview = (scheme: string): TemplateResult =>
    html`<section
      class="preview"
      aria-label="Preview in ${scheme}"
      data-ui-scheme=${scheme}
      .style=${host.theme?.tokens ?? ''}
    >
      ${sample}
    </section>`;
  return html`${controls(host)}
    <div class="previews">${preview('light')}${preview('dark')}</div>
    <section class="output" lang="en" dir="ltr">
      <h2>Use it</h2>
      <p>
        Save the CSS as a file and link it, or add the Sass to your build. Both give the same theme.
        <a href="./?path=/story/guides-themes--guide">Themes</a> has every option.
      </p>
      ${output(host)}
    </section>`;
}
