import { example, html, type Meta } from '../../.storybook/story.js';
import { amara, mei, tomas } from '../../stories/people.js';

export default {
  title: 'Routing/Route',
  component: 'ui-route',
  // A window has one address, so each story has a frame.
  parameters: { arrange: 'wide', framed: true, height: '14rem', state: { members: { amara, mei, tomas } } },
} satisfies Meta;

/** A view is plain HTML that follows the store. `each` repeats, and `if` chooses. */
export const Template = example(html`
  <ui-router mode="hash">
    <ui-route fallback>
      <template>
        <ui-input label="Where is Mei now?" bind="members.mei.location"></ui-input>
        <ul>
          <template each="$store.members">
            <li>{$item.name}<template if="$item.location">, in {$item.location}</template></li>
          </template>
        </ul>
      </template>
    </ui-route>
  </ui-router>
`);

/** A route inside another continues its path. The outer view stays while the inner one changes. */
export const Nested = example(html`
  <ui-router mode="hash">
    <ui-route path="/team" style="display: grid; gap: 1rem">
      <template>
        <p>
          <template each="$store.members"><ui-button href="#/team/{$key}">{$item.name}</ui-button> </template>
        </p>
        <ui-route path="/"><template>Choose someone.</template></ui-route>
        <ui-route path="/:id">
          <template><profile-card bind="members.{$params.id}"></profile-card></template>
        </ui-route>
      </template>
    </ui-route>
    <ui-route fallback redirect="/team"></ui-route>
  </ui-router>
`);

/** `redirect` keeps an old address working, and `fallback` catches the rest. */
export const RedirectAndFallback = example(html`
  <p><a href="#/people/tomas">An old link to Tomás</a> · <a href="#/shop">A broken link</a></p>
  <ui-router mode="hash">
    <ui-route path="/"><template>Follow a link.</template></ui-route>
    <ui-route path="/people/:id" redirect="/members/:id"></ui-route>
    <ui-route path="/members/:id">
      <template><profile-card bind="members.{$params.id}"></profile-card></template>
    </ui-route>
    <ui-route fallback><template>There is nothing at {$route.path}.</template></ui-route>
  </ui-router>
`);
