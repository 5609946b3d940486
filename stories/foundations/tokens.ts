import defaultTheme from '../../dist/themes/default.css?raw';

const all = [...defaultTheme.matchAll(/--ui-([\w-]+):/g)].map(([, name]) => name!);

/** The names of the tokens that match from their start, without `--ui-`. Every theme has the same ones. */
export const tokens = (pattern: string): string[] => all.filter((name) => new RegExp(`^(${pattern})`).test(name));

/** With no theme the elements fall back to the default one, and so must the samples. */
export const fallback: string = `<style>@layer fallback { ${defaultTheme} }</style>`;
