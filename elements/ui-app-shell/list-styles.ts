import { styles } from './ui-app-shell.styles.js';

/** Gives the tree that a shell is in the rules for lists of links, until `signal` aborts. */
export function lendListStyles(shell: Element, signal: AbortSignal): void {
  const root = shell.getRootNode() as Document | ShadowRoot;
  const sheet = new CSSStyleSheet();
  for (const rule of styles.styleSheet!.cssRules) if (rule instanceof CSSLayerBlockRule) sheet.insertRule(rule.cssText);
  root.adoptedStyleSheets.push(sheet);
  signal.addEventListener('abort', () => {
    root.adoptedStyleSheets = root.adoptedStyleSheets.filter((one) => one !== sheet);
  });
}
