import type { StoryObj } from '@storybook/web-components-vite';
import { bareStage } from '../.storybook/bare-stage.js';
import type { Meta } from '../.storybook/story.js';
import './pages.scss';
import { ElementGallery } from './gallery/element-gallery.js';
import { sharedSetting } from './gallery/exhibits.js';
import './gallery/gallery.scss';

export default { title: 'All elements', tags: ['!autodocs', 'page'] } satisfies Meta;

export const AllElements: StoryObj = {
  name: 'All elements',
  parameters: sharedSetting,
  render: (_, { globals, parameters }) =>
    bareStage(Object.assign(new ElementGallery(), { globals, order: parameters.options.storySort.order })),
};
