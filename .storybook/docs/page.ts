// Storybook's docs blocks are React components, so this one file arranges them with React.
import {
  Canvas,
  Controls,
  Description,
  DocsContainer,
  DocsContext,
  Markdown,
  useOf,
  type DocsContainerProps,
} from '@storybook/addon-docs/blocks';
import { render, type TemplateResult } from 'lit';
import {
  createElement as h,
  useContext,
  useEffect,
  useState,
  useSyncExternalStore,
  type PropsWithChildren,
  type ReactElement,
} from 'react';
import { GLOBALS_UPDATED } from 'storybook/internal/core-events';
import type { Globals, PreparedStory } from 'storybook/internal/types';
import { brand, systemIsDark } from '../brand.js';
import { describe } from '../manifest.js';
import { applyLook, initialGlobals } from '../toolbar.js';
import { apiTables } from './api.js';
import { header, importLines, playgroundLink } from './header.js';
import { access, whenToUse } from './usage.js';

function onSystemChange(listener: () => void): () => void {
  systemIsDark.addEventListener('change', listener);
  return () => systemIsDark.removeEventListener('change', listener);
}

/** Makes the page around the stories follow the toolbar. */
export function Container({ context, children }: PropsWithChildren<DocsContainerProps>): ReactElement {
  const [first] = context.componentStories();
  const [globals, setGlobals] = useState<Globals>(first ? context.getStoryContext(first).globals : initialGlobals);
  useSyncExternalStore(onSystemChange, () => systemIsDark.matches);
  useEffect(() => applyLook(globals), [globals]);
  useEffect(() => {
    const follow = (update: { globals: Globals }): void => setGlobals(update.globals);
    context.channel.on(GLOBALS_UPDATED, follow);
    return () => context.channel.off(GLOBALS_UPDATED, follow);
  }, [context]);
  return h(DocsContainer, { context, theme: brand(globals.scheme) }, children);
}

function lit(template: TemplateResult): ReactElement {
  return h('div', { ref: (box: HTMLElement | null) => void (box && render(template, box)) });
}

function example({ id, name, moduleExport }: PreparedStory): ReactElement {
  return h(
    'section',
    { key: id, id: `anchor--${id}` },
    h('h3', null, name[0] + name.slice(1).toLowerCase()),
    h(Description, { of: moduleExport }),
    h(Canvas, { of: moduleExport }),
  );
}

export function ElementPage(): ReactElement {
  const { preparedMeta } = useOf('meta', ['meta']);
  const [first, ...others] = useContext(DocsContext).componentStories();
  const element = preparedMeta.component ? describe(String(preparedMeta.component)) : undefined;
  const hasControls = Boolean(first?.parameters.isPlayground);
  const examples = hasControls ? others : [first!, ...others];
  return h(
    'main',
    { className: 'docs sb-unstyled' },
    lit(header(preparedMeta.title, examples.length > 0, element)),
    hasControls && h(Canvas, { of: first!.moduleExport, sourceState: 'shown' }),
    hasControls && !!element?.attributes?.length && h(Controls, { of: first!.moduleExport }),
    hasControls && lit(playgroundLink(first!.id)),
    element && h('h2', { id: 'usage' }, 'Usage'),
    element && lit(whenToUse(element.tagName!)),
    element?.description && h(Markdown, null, element.description),
    element && lit(importLines(element)),
    examples.length > 0 && h('h2', { id: 'examples' }, 'Examples'),
    examples.map(example),
    element && lit(access(element.tagName!)),
    element && lit(apiTables(element)),
  );
}
