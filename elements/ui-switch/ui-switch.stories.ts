import { example, html, playground, type Meta } from '../../.storybook/story.js';

export default { title: 'Forms/Switch', component: 'ui-switch', parameters: { arrange: 'column' } } satisfies Meta;

export const Playground = playground({ checked: true }, { content: 'Weather alerts' });

export const Settings = example(html`
  <ui-switch hint="For the routes that you have saved." checked>Weather alerts</ui-switch>
  <ui-switch hint="Only your group sees it, and only during a walk.">Share my location</ui-switch>
  <ui-switch hint="This needs the app." disabled>Offline maps</ui-switch>
`);

export const WithAnError = example(html`
  <ui-switch error="Allow notifications in your browser first.">Weather alerts</ui-switch>
`);
