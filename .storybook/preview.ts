/// <reference types="vite/client" />
import type { Preview, StoryContext } from '@storybook/web-components-vite';
import type { ArgsEnhancer } from 'storybook/internal/types';
import '../elements/index.generated.js';
import { configure } from '../src/data/settings.js';
import './copy.js';
import { Container, ElementPage } from './docs/page.js';
import './links.js';
import { controlsOf, defaultsOf } from './manifest.js';
import './preview.scss';
import { onStage, sourceOf } from './stage.js';
import { globalTypes, initialGlobals } from './toolbar.js';

// A story that shows loading would otherwise turn into an error while it is being read.
configure({ timeout: 0 });

/** Starts each control at the element's own default, so that none is an empty "Set string" button. */
const withDefaults: ArgsEnhancer = ({ component, parameters, initialArgs }) =>
  parameters.isPlayground ? { ...defaultsOf(String(component)), ...initialArgs } : {};

export default {
  tags: ['autodocs'],
  globalTypes,
  initialGlobals,
  argsEnhancers: [withDefaults],
  decorators: [onStage],
  parameters: {
    layout: 'fullscreen',
    // Storybook reads this order without running the file, so it has to be written out here.
    options: {
      storySort: {
        order: [
          'Welcome',
          'All elements',
          'Theme builder',
          'Guides',
          'Foundations',
          'Widgets',
          'Actions',
          'Forms',
          'Display',
          'Feedback',
          'Overlays',
          'Navigation',
          'Layout',
          'Data',
          'Routing',
          'Flows',
          '*',
          'Patterns',
          'Examples',
        ],
      },
    },
    docs: {
      container: Container,
      page: ElementPage,
      codePanel: true,
      extractArgTypes: controlsOf,
      source: { language: 'html', transform: (_: string, context: StoryContext) => sourceOf(context) },
    },
  },
} satisfies Preview;
