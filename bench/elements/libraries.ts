// Each library as its own documentation has a page use it, with its default theme.

export const WORKS = ['buttons', 'inputs', 'checkboxes', 'selects'] as const;
export type Work = (typeof WORKS)[number];
export const COUNTS: Record<Work, number> = { buttons: 1000, inputs: 1000, checkboxes: 1000, selects: 200 };

export interface Library {
  /** A floor is no peer: it shows what the browser, or Lit, costs alone. */
  kind: 'ours' | 'peer' | 'floor';
  /** The modules of the button. */
  button: string[];
  /** The further modules of an input, a checkbox, a switch, a select, a dialog and tabs. */
  others: string[];
  /** A module, which may import CSS, that puts the theme in place. It is neither timed nor weighed. */
  theme?: string;
  /** The element that the instances go into. */
  container?: string;
  /** One instance, which must show `text`. */
  markup: Partial<Record<Work, (text: string, index: number) => string>>;
}

const COUNTRIES = 'Austria Belgium Croatia Denmark Estonia Finland Greece Ireland Latvia Portugal'.split(' ');
const options = (option: (label: string, value: number) => string): string => COUNTRIES.map(option).join('');
const each = (names: string, module: (name: string) => string): string[] => names.split(' ').map(module);

const ours = (name: string): string => `../dist/elements/ui-${name}/ui-${name}.js`;
const awesome = (name: string): string => `@awesome.me/webawesome/dist/components/${name}/${name}.js`;
const material = (path: string): string => `@material/web/${path}.js`;
const fluent = (name: string): string => `@fluentui/web-components/${name}/define.js`;
const spectrum = (path: string): string => `@spectrum-web-components/${path}.js`;

export const OURS = '@org/widgets';

export const LIBRARIES: Record<string, Library> = {
  [OURS]: {
    kind: 'ours',
    button: [ours('button')],
    others: each('input checkbox switch select dialog tabs', ours),
    theme: "import '../dist/themes/default.css';",
    markup: {
      buttons: (text) => `<ui-button variant="primary">${text}</ui-button>`,
      inputs: (text) => `<ui-input label="${text}"></ui-input>`,
      checkboxes: (text) => `<ui-checkbox>${text}</ui-checkbox>`,
      selects: (text) =>
        `<ui-select label="${text}">${options((label, value) => `<ui-option value="${value}">${label}</ui-option>`)}</ui-select>`,
    },
  },
  'Web Awesome': {
    kind: 'peer',
    button: [awesome('button')],
    others: each('input checkbox switch select option dialog tab-group tab tab-panel', awesome),
    theme: "import '@awesome.me/webawesome/dist/styles/themes/default.css';",
    markup: {
      buttons: (text) => `<wa-button variant="brand">${text}</wa-button>`,
      inputs: (text) => `<wa-input label="${text}"></wa-input>`,
      checkboxes: (text) => `<wa-checkbox>${text}</wa-checkbox>`,
      selects: (text) =>
        `<wa-select label="${text}">${options((label, value) => `<wa-option value="${value}">${label}</wa-option>`)}</wa-select>`,
    },
  },
  Material: {
    kind: 'peer',
    button: [material('button/filled-button')],
    others: each(
      'textfield/outlined-text-field checkbox/checkbox switch/switch select/outlined-select select/select-option dialog/dialog tabs/tabs tabs/primary-tab',
      material,
    ),
    markup: {
      buttons: (text) => `<md-filled-button>${text}</md-filled-button>`,
      inputs: (text) => `<md-outlined-text-field label="${text}"></md-outlined-text-field>`,
      checkboxes: (text) => `<label><md-checkbox></md-checkbox>${text}</label>`,
      selects: (text) =>
        `<md-outlined-select label="${text}">${options((label, value) => `<md-select-option value="${value}"><div slot="headline">${label}</div></md-select-option>`)}</md-outlined-select>`,
    },
  },
  Fluent: {
    kind: 'peer',
    button: [fluent('button')],
    others: each('text-input field checkbox switch dropdown listbox option dialog dialog-body tablist tab', fluent),
    theme: `import { webLightTheme } from '@fluentui/tokens';
      import { setTheme } from '@fluentui/web-components/theme/set-theme.js';
      setTheme(webLightTheme);`,
    markup: {
      buttons: (text) => `<fluent-button appearance="primary">${text}</fluent-button>`,
      inputs: (text) => `<fluent-text-input>${text}</fluent-text-input>`,
      // Its documentation wraps these two in <fluent-field>. A plain label is cheaper, and so the harder peer.
      checkboxes: (text) => `<label><fluent-checkbox></fluent-checkbox>${text}</label>`,
      selects: (text) =>
        `<label>${text}<fluent-dropdown><fluent-listbox>${options((label, value) => `<fluent-option value="${value}">${label}</fluent-option>`)}</fluent-listbox></fluent-dropdown></label>`,
    },
  },
  Spectrum: {
    kind: 'peer',
    button: [spectrum('button/sp-button')],
    others: each(
      'textfield/sp-textfield field-label/sp-field-label checkbox/sp-checkbox switch/sp-switch picker/sp-picker menu/sp-menu-item dialog/sp-dialog-wrapper tabs/sp-tabs tabs/sp-tab tabs/sp-tab-panel',
      spectrum,
    ),
    theme: each('sp-theme theme-light scale-medium', (name) => `import '${spectrum(`theme/${name}`)}';`).join(''),
    container: '<sp-theme system="spectrum" color="light" scale="medium"></sp-theme>',
    markup: {
      buttons: (text) => `<sp-button>${text}</sp-button>`,
      inputs: (text, id) =>
        `<sp-field-label for="f${id}">${text}</sp-field-label><sp-textfield id="f${id}"></sp-textfield>`,
      checkboxes: (text) => `<sp-checkbox>${text}</sp-checkbox>`,
      selects: (text) =>
        `<sp-picker label="${text}">${options((label, value) => `<sp-menu-item value="${value}">${label}</sp-menu-item>`)}</sp-picker>`,
    },
  },
  Vaadin: {
    kind: 'peer',
    button: ['@vaadin/button'],
    others: each('text-field checkbox switch select list-box item dialog tabs tabsheet', (name) => `@vaadin/${name}`),
    markup: {
      buttons: (text) => `<vaadin-button theme="primary">${text}</vaadin-button>`,
      inputs: (text) => `<vaadin-text-field label="${text}"></vaadin-text-field>`,
      checkboxes: (text) => `<vaadin-checkbox label="${text}"></vaadin-checkbox>`,
      selects: (text) =>
        `<vaadin-select label="${text}" items='${JSON.stringify(COUNTRIES.map((label, value) => ({ label, value: `${value}` })))}'></vaadin-select>`,
    },
  },
  'Bare Lit': {
    kind: 'floor',
    button: ['./elements/bare-button.ts'],
    others: ['./elements/bare-fields.ts'],
    markup: {
      buttons: (text) => `<bare-button>${text}</bare-button>`,
      inputs: (text) => `<bare-input label="${text}"></bare-input>`,
      checkboxes: (text) => `<bare-checkbox>${text}</bare-checkbox>`,
    },
  },
  Native: {
    kind: 'floor',
    button: [],
    others: [],
    markup: {
      buttons: (text) => `<button>${text}</button>`,
      inputs: (text) => `<label>${text}<input></label>`,
      checkboxes: (text) => `<label><input type="checkbox">${text}</label>`,
      selects: (text) =>
        `<label>${text}<select>${options((label, value) => `<option value="${value}">${label}</option>`)}</select></label>`,
    },
  },
};
