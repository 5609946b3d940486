import { example, html, playground, type Meta } from '../../.storybook/story.js';

export default { title: 'Overlays/Dialog', component: 'ui-dialog', parameters: { opens: 'ui-dialog' } } satisfies Meta;

export const Playground = playground(
  { label: 'Delete this route?' },
  {
    content: html`
      <ui-button slot="trigger">Delete route</ui-button>
      Its notes and pictures go with it. This cannot be undone.
      <ui-button slot="footer" data-close>Keep it</ui-button>
      <ui-button slot="footer" variant="danger" data-close="delete">Delete</ui-button>
    `,
  },
);

/** A form with `method="dialog"` closes it once it is valid. */
export const WithAForm = example(html`
  <ui-dialog label="Plan a walk" closedby="closerequest">
    <ui-button slot="trigger" variant="primary">Plan a walk</ui-button>
    <form id="plan" method="dialog">
      <ui-input label="Name" name="name" required></ui-input>
      <ui-date-picker label="Day" name="day"></ui-date-picker>
    </form>
    <ui-button slot="footer" data-close>Cancel</ui-button>
    <ui-button slot="footer" form="plan" variant="primary" value="save">Save</ui-button>
  </ui-dialog>
`);
