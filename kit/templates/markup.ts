import { Drop } from 'liquidjs';

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
  '\r': '&#13;',
};

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"'\r]/g, (character) => ENTITIES[character]!);
}

export function startTag(tag: string, attributes: Record<string, string | undefined>): string {
  let text = `<${tag}`;
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined) text += value ? ` ${name}="${escapeHtml(value)}"` : ` ${name}`;
  }
  return `${text}>`;
}

/** JSON that no text in it can break out of, even inside a `<script>`. */
export function inertJson(value: unknown, indent?: number): string {
  const json = JSON.stringify(value, null, indent) ?? 'null';
  return json.replace(
    /[<>&'\u2028\u2029]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

export function comment(text: string): string {
  return `<!-- ${text.replace(/[<>]|--+/g, '_')} -->`;
}

/** HTML that is escaped already, and so is printed as it is. */
export class Markup extends Drop {
  readonly #html: string;

  constructor(html: string) {
    super();
    this.#html = html;
  }

  override valueOf(): string {
    return this.#html;
  }

  override toString(): string {
    return this.#html;
  }

  toJSON(): string {
    return this.#html;
  }
}
