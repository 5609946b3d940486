import { example, html, playground, type Meta } from '../../.storybook/story.js';

export default {
  title: 'Feedback/Progress',
  component: 'ui-progress',
  parameters: { arrange: 'column' },
} satisfies Meta;

export const Playground = playground({ label: 'Uploading photos', value: 64, 'show-value': true });

/** With no `value`, it shows only that work is under way. */
export const Indeterminate = example(html`<ui-progress label="Preparing the map"></ui-progress>`);

export const Variants = example(html`
  <ui-progress label="Backup finished" variant="success" value="100" show-value></ui-progress>
  <ui-progress label="Storage is filling up" variant="warning" value="41" max="50" show-value></ui-progress>
  <ui-progress label="Import stopped" variant="danger" value="35" show-value></ui-progress>
`);
