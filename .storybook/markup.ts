export type Attributes = Record<string, unknown>;

const LINE = 100;

const indent = (text: string, by = '  '): string => text.replace(/^(?=.)/gm, by);

/** Gives HTML as text, without the indentation of the source file. Lists go one to a line, and objects become JSON. */
export function html(strings: TemplateStringsArray, ...values: unknown[]): string {
  const text = strings.reduce((before, after, index) => {
    const value = values[index - 1];
    const margin = /^ */.exec(before.slice(before.lastIndexOf('\n') + 1))![0];
    return before + asText(value).replaceAll('\n', `\n${margin}`) + after;
  });
  const margins = [...text.matchAll(/\n( *)\S/g)].map((match) => match[1]!.length);
  return text.replace(new RegExp(`\n {0,${margins.length ? Math.min(...margins) : 0}}`, 'g'), '\n').trim();
}

function asText(value: unknown): string {
  if (Array.isArray(value) && value.every((item) => typeof item === 'string')) return value.join('\n');
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}

function attribute(name: string, value: unknown): string {
  if (value === true) return name;
  const text = (typeof value === 'object' ? JSON.stringify(value) : String(value)).replace(/&(?=#?\w)/g, '&amp;');
  return text.includes('"') ? `${name}='${text.replaceAll("'", '&#39;')}'` : `${name}="${text}"`;
}

/** An element as a person would write it: defaults left out, and wrapped only where a line is too long. */
export function elementMarkup(tag: string, values: Attributes, defaults: Attributes, content: string): string {
  const attributes = Object.entries(values)
    .filter(([name, value]) => value != null && value !== false && value !== defaults[name])
    .map(([name, value]) => attribute(name, value));
  const opening = `<${[tag, ...attributes].join(' ')}>`;
  const line = `${opening}${content}</${tag}>`;
  if (line.length <= LINE && !content.includes('<')) return line;
  const start = opening.length <= LINE ? opening : `<${tag}\n${attributes.map((one) => `  ${one}\n`).join('')}>`;
  return content ? `${start}\n${indent(content)}\n</${tag}>` : `${start}</${tag}>`;
}

/** Starting state, in the form that the store reads from a page. */
export function stateMarkup(state: object): string {
  const json = JSON.stringify(state, null, 2)
    .replace(/[{[][^{}[\]]*[}\]]/g, (leaf) => {
      const line = leaf.replace(/\n */g, ' ');
      return line.length < LINE - 20 ? line : leaf;
    })
    .replaceAll('<', '\\u003c');
  return `<script type="application/json" data-ui-state>\n${indent(json)}\n</script>`;
}
