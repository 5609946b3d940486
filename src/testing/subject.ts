/** What the suite needs from a test runner, because a page cannot do it alone. */
export interface Harness {
  /** The address of a browser-ready module: a tag's, or `store`, `i18n` or `hydrate`. A second copy shares no file. */
  moduleUrl(name: string, copy?: 'second'): string;
  /** The address of axe-core's script. */
  axeUrl: string;
  /** Serves a document from the test page's origin, and gives its address. */
  serve(html: string): Promise<string>;
  /** Renders markup to declarative shadow DOM, outside the browser, and puts the state's script in front of it. */
  renderOnServer(markup: string): Promise<string>;
  /** Sets media features such as `prefers-color-scheme`, and resets all others. */
  emulateMedia(features: Record<string, string>): Promise<void>;
  /** Presses a real key. */
  press(key: string): Promise<void>;
  collectGarbage(): Promise<void>;
}

interface Named {
  name: string;
}

/** An element's entry in a custom elements manifest, with markup that shows it. */
export interface Declaration {
  tagName: string;
  /** Each may begin with a `<script type="application/json" data-ui-state>` that fills the store. */
  examples: string[];
  attributes?: (Named & { fieldName?: string; type?: { text: string } })[];
  events?: Named[];
  slots?: Named[];
  cssParts?: Named[];
  cssStates?: Named[];
  cssProperties?: Named[];
}

export type Mode = 'client-rendered' | 'hydrated';

export interface Subject extends Declaration {
  harness: Harness;
  markup: string;
}

export interface Attribute {
  name: string;
  field: string;
  kind: 'text' | 'boolean' | 'number' | 'keyword' | 'other';
  keywords: string[];
}

export function attributesOf({ attributes = [] }: Declaration): Attribute[] {
  return attributes.map(({ name, fieldName = name, type }) => {
    const text = type?.text.replace(/ \| undefined$/, '') ?? '';
    const keywords = /^'[^']*'( \| '[^']*')+$/.test(text) ? text.slice(1, -1).split("' | '") : [];
    const plain = text === 'boolean' || text === 'number' ? text : text === 'string' ? 'text' : 'other';
    return { name, field: fieldName, kind: keywords.length ? 'keyword' : plain, keywords };
  });
}

export function names(list: Named[] = []): string[] {
  return list.map(({ name }) => name);
}
