import type { GlobalTypes, Globals } from 'storybook/internal/types';

const sheets = import.meta.glob<string>(['../dist/themes/*.css', '!**/baseline.css'], {
  query: '?raw',
  import: 'default',
  eager: true,
});
const themes = new Map(Object.entries(sheets).map(([path, css]) => [/([^/]+)\.css$/.exec(path)![1]!, css]));

const LANGUAGES = ['en', 'de', 'fr', 'es', 'pt', 'pl', 'ar', 'ja', 'zh'];

const sentenceCase = (name: string): string => name[0]!.toUpperCase() + name.slice(1).replaceAll('-', ' ');
const nativeName = (tag: string): string => sentenceCase(new Intl.DisplayNames(tag, { type: 'language' }).of(tag)!);

function menu(description: string, icon: string, titles: Record<string, string>): GlobalTypes[string] {
  const items = Object.entries(titles).map(([value, title]) => ({ value, title }));
  return { description, toolbar: { icon, items, dynamicTitle: true } } as GlobalTypes[string];
}

export const globalTypes: GlobalTypes = {
  theme: menu('Theme', 'paintbrush', {
    ...Object.fromEntries([...themes.keys()].map((name) => [name, sentenceCase(name)])),
    none: 'No theme',
  }),
  scheme: menu('Colour scheme', 'mirror', { system: 'System', light: 'Light', dark: 'Dark' }),
  direction: menu('Direction', 'transfer', { auto: 'Auto', ltr: 'Left to right', rtl: 'Right to left' }),
  language: menu('Language', 'globe', Object.fromEntries(LANGUAGES.map((tag) => [tag, nativeName(tag)]))),
};

export const initialGlobals: Globals = { theme: 'default', scheme: 'system', direction: 'auto', language: 'en' };

const sheet = document.head.appendChild(document.createElement('style'));

/** Theme and scheme dress the whole page. */
export function applyLook({ theme, scheme }: Globals): void {
  const css = themes.get(theme) ?? '';
  if (sheet.textContent !== css) sheet.textContent = css;
  document.documentElement.dataset.uiScheme = scheme;
}

export function applyLanguage(element: HTMLElement, { direction, language }: Globals): void {
  element.lang = language;
  element.dir = direction === 'auto' ? (language === 'ar' ? 'rtl' : 'ltr') : direction;
}
