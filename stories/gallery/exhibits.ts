// Each element's first story, which is its picture in the gallery.
import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { storyNameFromExport, toId } from 'storybook/internal/csf';
import { describe } from '../../.storybook/manifest.js';
import type { Setting } from '../../.storybook/story.js';

export interface Exhibit {
  tag: string;
  group: string;
  name: string;
  summary: string;
  storyId: string;
  address: string;
  markup: string;
  setting: Setting;
}

type StoryFile = Record<string, StoryObj> & { default: Meta; __namedExportsOrder: string[] };

const files = import.meta.glob<StoryFile>('../../elements/*/*.stories.ts', { eager: true });

function exhibit(file: StoryFile): Exhibit {
  const { title = '', component: tag = '', parameters } = file.default;
  const first = file.__namedExportsOrder[0]!;
  const story = file[first]!;
  const [group = '', name = ''] = title.split('/');
  return {
    tag,
    group,
    name,
    summary: describe(tag).summary ?? '',
    storyId: toId(title, storyNameFromExport(first)),
    address: `./?path=/docs/${toId(title, 'overview')}`,
    markup: (story.render as (...given: unknown[]) => string)(story.args ?? {}, { component: tag }),
    setting: { ...parameters, ...story.parameters },
  };
}

export const exhibits: Exhibit[] = Object.values(files)
  .map(exhibit)
  .sort((one, other) => one.name.localeCompare(other.name, 'en'));

/** What opens would cover the gallery, and what takes the address would fight for it. */
export const needsFrame = ({ setting }: Exhibit): boolean => Boolean(setting.framed || setting.opens);

const inPage = exhibits.filter((one) => !needsFrame(one)).map(({ setting }) => setting);

/** The others share the page's store and fixtures. */
export const sharedSetting: Setting = {
  state: Object.assign({}, ...inPage.map(({ state }) => state)),
  fixtures: Object.assign({}, ...inPage.map(({ fixtures }) => fixtures)),
};
