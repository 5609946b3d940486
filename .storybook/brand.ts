import { create, type ThemeVars } from 'storybook/theming';

const COLORS = {
  light: {
    brand: '#3d5ce0',
    page: '#f8fafe',
    surface: '#ffffff',
    border: '#e0e3ec',
    text: '#1c1f25',
    muted: '#626773',
  },
  dark: { brand: '#8ca8f6', page: '#101217', surface: '#1c1f25', border: '#2c2f37', text: '#f8fafe', muted: '#a5aab6' },
};

export const systemIsDark: MediaQueryList = matchMedia('(prefers-color-scheme: dark)');

/** Storybook's own interface, in the default theme's colours. It computes with them, so they cannot be tokens. */
export function brand(scheme: unknown): ThemeVars {
  const isDark = scheme === 'dark' || (scheme !== 'light' && systemIsDark.matches);
  const base = isDark ? 'dark' : 'light';
  const { brand: accent, page, surface, border, text, muted } = COLORS[base];
  return create({
    base,
    brandTitle: '<img src="pictures/logo.svg" alt="" width="24" height="24">&ensp;@org/widgets',
    brandUrl: './',
    brandTarget: '_self',
    fontBase: 'system-ui, sans-serif',
    fontCode: 'ui-monospace, SFMono-Regular, Menlo, Consolas, monospace',
    colorPrimary: accent,
    colorSecondary: accent,
    appBg: page,
    appContentBg: surface,
    appPreviewBg: surface,
    appBorderColor: border,
    appBorderRadius: 8,
    textColor: text,
    textMutedColor: muted,
    barBg: surface,
    barTextColor: muted,
    barSelectedColor: accent,
    barHoverColor: accent,
    inputBg: surface,
    inputBorderRadius: 6,
  });
}
