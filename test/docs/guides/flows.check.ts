import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { guide } from '../blocks.js';
import { failOnConsoleProblems, paste } from '../reader.js';
import Ajv from 'ajv';
import { read } from '../../../scripts/build/project.js';

const block = guide('flows');
const json = (text) => JSON.parse(block(text));
const views = (...states) => states.map((state) => `<template state="${state}">At ${state}</template>`).join('');
const form = (state, action) =>
  `<template state="${state}"><form on-submit="${action}"><button>Go</button></form></template>`;

describe('flows', () => {
  failOnConsoleProblems();

  it('has a flow that fits the schema that it names', () => {
    const flow = json('"$schema"');
    const validate = new Ajv({ strict: false }).compile(JSON.parse(read(flow.$schema)));
    assert.ok(validate(flow), JSON.stringify(validate.errors));
  });

  it('refuses one member and welcomes another', async () => {
    const reader = await paste(block('<ui-flow'), {
      '/flow.json': block('"$schema"'),
      '/welcome.html': 'Welcome, member {$params.id}',
      '/api/auth': (body) => ({ success: JSON.parse(body).email === 'ada@example.com', id: 7 }),
    });
    const signIn = async (email) => {
      await reader.page.waitForSelector('ui-flow >>> ui-button >>> button', { visible: true });
      await reader.page.$eval('ui-flow >>> ui-input', (field) => (field.value = ''));
      await reader.type('ui-flow >>> ui-input >>> input', `${email}\n`);
    };
    await signIn('eve@example.com');
    await reader.sees(/That did not work/);
    await reader.click('ui-flow >>> a');
    await signIn('ada@example.com');
    await reader.sees(/Welcome, member 7/);
    assert.match(reader.page.url(), /#\/welcome\/7$/);
  });

  it('goes back to a deep link after signing in', async () => {
    const { loadMember, signIn } = json('"loadMember"');
    let isKnown = false;
    const reader = await paste(
      `<ui-flow src="/flow.json" mode="hash">${form('login', 'signIn')}${views('points', 'card')}</ui-flow>`,
      {
        '/flow.json': {
          start: 'login',
          states: { login: { url: '/login' }, points: { url: '/points' }, card: { url: '/card', load: 'loadMember' } },
          actions: { loadMember: { request: { url: '/api/me' }, ...loadMember }, signIn },
        },
        '/api/me': (_, response) => (isKnown ? {} : response.writeHead(401).end()),
      },
      '/#/card',
    );
    await reader.sees(/^Go$/);
    isKnown = true;
    await reader.click('ui-flow >>> form button');
    await reader.sees(/At card/);
    assert.match(reader.problems.shift(), /status of 401/);
  });

  it('runs a kind of your own', async () => {
    const code = block('registerAction');
    const action = JSON.parse(/\/\/ (\{.*\})/.exec(code)[1]);
    const states = { start: { load: 'find' } };
    const reader = await paste('', {
      '/flow.json': { start: 'start', config: { accuracy: 50 }, states, actions: { find: action } },
    });
    await reader.run(
      'const findTown = async ({ accuracy }) => `Porto, within ${accuracy} m`;',
      code,
      `document.body.innerHTML = '<ui-flow src="flow.json"><template state="start">{$response.town}</template></ui-flow>';`,
    );
    await reader.sees(/Porto, within 50 m/);
  });

  it('lays overlays over a flow', async () => {
    const { run } = await paste('', {
      '/flow.json': {
        start: 'form',
        states: { form: {}, thanks: {} },
        actions: { comment: { next: [{ id: 'done', state: 'thanks' }] } },
      },
      '/brands/marigold.json': block('"extends"'),
      '/brands/gold.json': { extends: 'marigold.json', actions: { comment: json('"gold"') } },
    });
    const flow = await run(
      "import { loadFlow } from '@org/widgets/flow'; export default await loadFlow('/brands/gold.json');",
    );
    assert.equal(flow.config.name, 'Marigold');
    assert.deepEqual(
      flow.actions.comment.next.map((rule) => [rule.if, rule.state]),
      [
        ["$response.tier == 'gold'", 'coupon'],
        [undefined, 'coupon'],
      ],
    );
  });
});
