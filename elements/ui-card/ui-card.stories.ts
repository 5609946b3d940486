import { example, html, playground, type Meta } from '../../.storybook/story.js';

export default { title: 'Layout/Card', component: 'ui-card', parameters: { arrange: 'column' } } satisfies Meta;

export const Playground = playground(
  {},
  {
    content: html`<h3 slot="header">Ridge walk</h3>
      <ui-badge slot="header" variant="success">4 places left</ui-badge>
      Fourteen kilometres above the tree line, with one short scramble.
      <ui-button slot="footer" variant="primary">Join the walk</ui-button>`,
  },
);

/** A picture runs from edge to edge. */
export const WithMedia = example(html`
  <ui-card>
    <svg slot="media" viewBox="0 0 320 120" role="img" aria-label="Hills at dawn">
      <path d="M0 0h320v120H0z" fill="#dbe4ff" />
      <path d="M0 120 90 40l60 50 60-65 110 95z" fill="#5c74d6" />
    </svg>
    <h3 slot="header">Sunrise on the tops</h3>
    We leave at four, and are back for breakfast.
  </ui-card>
`);

/** Slots that are empty take no room. */
export const ContentAlone = example(html`<ui-card>The hut is closed until April.</ui-card>`);
