const LOOKUP =
  /\b(createElement|querySelector(?:All)?|closest|matches|query(?:All|Async)?)(<[^>(]*>)?\(\s*(['"`])([^'"`\n]*)\3/g;
const LIT_CSS = /\bcss`[^`]*`/g;

/**
 * Gives a widget's own tags their versioned names where its code surely means the element: in markup, in selectors, and in
 * the calls that look elements up or make them. Other text that reads the same, such as a storage key, is left alone.
 */
export function tagRenamer(renamed: Map<string, string>): (text: string, kind: 'script' | 'css') => string {
  const names = [...renamed.keys()].join('|').replaceAll('.', '\\.');
  const inSelector = new RegExp(`(?<![\\w.#"'=:/@-])(${names})(?![\\w-])`, 'g');
  const inMarkup = new RegExp(`(?<=</?)(${names})(?![\\w.-])`, 'g');
  const rename = (tag: string): string => renamed.get(tag)!;
  const css = (text: string): string =>
    text.replace(/[^{};]+(?=\{)/g, (selector) =>
      /^\s*@/.test(selector) ? selector : selector.replace(inSelector, rename),
    );
  return (text, kind) =>
    kind === 'css'
      ? css(text)
      : text
          .replace(inMarkup, rename)
          .replace(LIT_CSS, css)
          .replace(
            LOOKUP,
            (_, call: string, type = '', quote: string, selector: string) =>
              `${call}${type}(${quote}${selector.replace(inSelector, rename)}${quote}`,
          );
}
