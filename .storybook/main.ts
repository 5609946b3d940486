import type { StorybookConfig } from '@storybook/web-components-vite';
import { join } from 'node:path';
import { mergeConfig, normalizePath, type Plugin } from 'vite';
import { resolveLibrary } from '../scripts/build/library.js';
import { root, tags } from '../scripts/build/project.js';
import { readingOrder } from './markdown/contents.js';
import { guideIndexer, markdown } from './markdown/plugin.js';

const library: Plugin = {
  name: 'library',
  // Before Vite follows package.json to dist/.
  enforce: 'pre',
  resolveId(specifier) {
    const source = resolveLibrary(specifier);
    return source && normalizePath(join(root, source));
  },
};

/** A tag cannot be defined twice, so a change to an element needs a fresh page. */
const reloadElements: Plugin = {
  name: 'reload-elements',
  handleHotUpdate({ file, modules, server }) {
    if (!modules.length || /\.(stories\.ts|scss)$/.test(file)) return undefined;
    server.ws.send({ type: 'full-reload' });
    return [];
  },
};

export default {
  framework: '@storybook/web-components-vite',
  stories: [
    // Within a group, the sidebar follows this order. The patterns find the rest, and what is added while it runs.
    ...[...readingOrder(), ...tags().map((tag) => `elements/${tag}/${tag}.stories.ts`)].map((file) => `../${file}`),
    '../docs/*.md',
    '../stories/**/*.stories.ts',
    '../elements/*/*.stories.ts',
  ],
  experimental_indexers: (indexers = []) => [...indexers, guideIndexer],
  staticDirs: [
    { from: '../stories/pictures', to: '/pictures' },
    { from: './registry', to: '/registry' },
  ],
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y'],
  docs: { defaultName: 'Overview' },
  core: { disableTelemetry: true, disableWhatsNewNotifications: true, enableCrashReports: false },
  features: { actions: false, backgrounds: false, interactions: false, sidebarOnboardingChecklist: false },
  viteFinal: (config) =>
    mergeConfig(config, {
      plugins: [library, markdown, reloadElements],
      // Vite would find these only when a page first asks for them, and then reload it.
      optimizeDeps: { include: ['sass', 'lit/directives/guard.js'] },
      // Vite does not watch its output folder, which would be dist/, where the themes are.
      build: {
        outDir: config.build?.outDir ?? 'storybook-static',
        chunkSizeWarningLimit: 4000,
        reportCompressedSize: false,
      },
    }),
} satisfies StorybookConfig;
