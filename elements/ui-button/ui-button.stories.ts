import { example, html, playground, type Meta } from '../../.storybook/story.js';

export default { title: 'Actions/Button', component: 'ui-button' } satisfies Meta;

export const Playground = playground({ variant: 'primary' }, { content: 'Save changes' });

/** Use `primary` once in a view, and `danger` for what cannot be undone. */
export const Variants = example(html`
  <ui-button variant="primary">Publish map</ui-button>
  <ui-button>Save draft</ui-button>
  <ui-button variant="ghost">Preview</ui-button>
  <ui-button variant="danger">Delete</ui-button>
`);

export const Sizes = example(html`
  <ui-button size="small">Add stop</ui-button>
  <ui-button>Add stop</ui-button>
  <ui-button size="large">Add stop</ui-button>
`);

/** A button that shows only an icon needs an `aria-label`. */
export const WithIcons = example(html`
  <ui-button variant="primary"><ui-icon name="plus"></ui-icon> New route</ui-button>
  <ui-button>Next <ui-icon name="chevron-right" mirror></ui-icon></ui-button>
  <ui-button variant="ghost" aria-label="Edit route"><ui-icon name="edit"></ui-icon></ui-button>
`);

/** A loading button keeps its width and its focus, and ignores clicks. */
export const LoadingAndDisabled = example(html`
  <ui-button variant="primary" loading>Publish map</ui-button>
  <ui-button disabled>Save draft</ui-button>
`);

/** With `href` it is a real link. */
export const Link = example(
  html`<ui-button href="pictures/logo.svg" download="logo.svg">Download the logo</ui-button>`,
);

/** It submits and resets its form as a native button does. */
export const SubmitAndReset = example(
  html`
    <form>
      <ui-input label="Route name" name="route" value="Cabo da Roca loop" required></ui-input>
      <div>
        <ui-button variant="primary">Save</ui-button>
        <ui-button type="reset" variant="ghost">Undo changes</ui-button>
      </div>
    </form>
  `,
  { arrange: 'column' },
);
