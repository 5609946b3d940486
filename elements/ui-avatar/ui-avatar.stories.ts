import { example, html, playground, type Meta } from '../../.storybook/story.js';

export default { title: 'Display/Avatar', component: 'ui-avatar' } satisfies Meta;

export const Playground = playground({ name: 'Amara Okafor', src: 'pictures/amara.svg', size: 'large' });

export const Sizes = example(html`
  <ui-avatar name="Mei Tanaka" src="pictures/mei.svg" size="small"></ui-avatar>
  <ui-avatar name="Mei Tanaka" src="pictures/mei.svg"></ui-avatar>
  <ui-avatar name="Mei Tanaka" src="pictures/mei.svg" size="large"></ui-avatar>
`);

/** Initials stand in for a picture that is missing or broken, in any script. With no name it shows a figure. */
export const Initials = example(html`
  <ui-avatar name="Tomás Herrera"></ui-avatar>
  <ui-avatar name="Zofia Wiśniewska" src="data:image/png;base64,broken"></ui-avatar>
  <ui-avatar name="山田 太郎"></ui-avatar>
  <ui-avatar name="ليلى حداد"></ui-avatar>
  <ui-avatar></ui-avatar>
`);

export const CustomShape = example(html`
  <ui-avatar
    name="Tomás Herrera"
    src="pictures/tomas.svg"
    style="--ui-avatar-size: 6rem; --ui-avatar-radius: 1.25rem"
  ></ui-avatar>
`);
