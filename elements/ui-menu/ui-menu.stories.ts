import { example, html, playground, type Meta } from '../../.storybook/story.js';

export default { title: 'Overlays/Menu', component: 'ui-menu', parameters: { opens: 'ui-menu' } } satisfies Meta;

export const Playground = playground(
  {},
  {
    content: html`
      <ui-button slot="trigger">Route <ui-icon name="chevron-down"></ui-icon></ui-button>
      <ui-menu-item value="rename"
        ><ui-icon slot="prefix" name="edit"></ui-icon>Rename<span slot="suffix">F2</span></ui-menu-item
      >
      <ui-menu-item value="share" disabled><ui-icon slot="prefix" name="link"></ui-icon>Share</ui-menu-item>
      <ui-menu-item value="delete" variant="danger"><ui-icon slot="prefix" name="trash"></ui-icon>Delete</ui-menu-item>
    `,
  },
);

export const ChoicesAndASubmenu = example(html`
  <ui-menu>
    <ui-button slot="trigger">View <ui-icon name="chevron-down"></ui-icon></ui-button>
    <ui-menu-item type="checkbox" checked>Contours</ui-menu-item>
    <ui-menu-item type="checkbox">Bus stops</ui-menu-item>
    <ui-menu-item>
      Units
      <ui-menu-item slot="submenu" type="radio" value="km" checked>Kilometres</ui-menu-item>
      <ui-menu-item slot="submenu" type="radio" value="mi">Miles</ui-menu-item>
    </ui-menu-item>
  </ui-menu>
`);
