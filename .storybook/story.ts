// All that a story file imports. A story is plain HTML, so what a reader copies is exactly what ran.
import type { Meta, StoryObj } from '@storybook/web-components-vite';
import type { Fixture } from '../src/data/fixtures.js';
import { defaultsOf } from './manifest.js';
import { elementMarkup, type Attributes } from './markup.js';

export { html } from './markup.js';
export type { Meta };

/** What a story needs around it. Give these to one story, or to them all as the `parameters` of the default export. */
export interface Setting {
  /** Side by side (the default), in a narrow column as in a form, or one under another at full width. */
  arrange?: 'row' | 'column' | 'wide';
  /** The least height, to leave room for something that opens. */
  height?: string;
  /** The store's branches at the start. */
  state?: Record<string, unknown>;
  /** Routes that are answered in the page, as for `fixtures()`. */
  fixtures?: Record<string, Fixture>;
  /** Runs in a frame of its own on the docs page. A story that uses the store or fixtures always does. */
  framed?: true;
  /** The tag of an element in it that opens. The gallery shows that open, and the tests check it both ways. */
  opens?: string;
}

export interface PlaygroundSetting extends Setting {
  /** The element's children. */
  content?: string;
  /** Puts other markup around the element, such as the button that opens it. */
  around?: (element: string) => string;
}

/** The first story of a file: one element, with a control for each attribute in the manifest. */
export function playground(attributes: Attributes, setting: PlaygroundSetting = {}): StoryObj<Attributes> {
  const { content, around = (element) => element, ...parameters } = setting;
  return {
    args: content === undefined ? attributes : { ...attributes, innerHTML: content },
    parameters: { ...parameters, isPlayground: true },
    render: ({ innerHTML = '', ...args }, { component = '' }) =>
      around(elementMarkup(component, args, defaultsOf(component), String(innerHTML))),
  };
}

/** Fixed markup. A `<script type="module">` in it runs, and may import names from `@org/widgets/…`. */
export function example(markup: string, setting: Setting = {}): StoryObj {
  return { parameters: { ...setting, controls: { disable: true } }, render: () => markup };
}
