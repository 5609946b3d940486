import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { guide } from '../blocks.js';
import { failOnConsoleProblems, paste } from '../reader.js';

const block = guide('forms');

describe('forms', () => {
  failOnConsoleProblems();

  it('words its messages, and sends JSON once the fields are right', async () => {
    let sent;
    const reader = await paste(block('<ui-form'), { '/api/members': (body) => ((sent = JSON.parse(body)), {}) });
    await reader.page.waitForSelector('ui-form:defined ui-input:defined ~ ui-button:defined');
    await reader.click('ui-button');
    await reader.sees(/Enter your email\./, 'ui-input');
    await reader.type('ui-input >>> input', 'ada@example.com');
    await reader.type('[name=password]', 'correct horse');
    await reader.type('[name=again]', 'correct horse\n');
    await reader.sees(/Welcome\./);
    assert.deepEqual(sent, { email: 'ada@example.com', password: 'correct horse', again: 'correct horse' });
  });

  it('runs a rule on leaving the field', async () => {
    const reader = await paste('<ui-form><form><ui-input label="User" name="user"></ui-input><input></form></ui-form>');
    await reader.run(
      "import '@org/widgets/ui-form'; const form = document.querySelector('ui-form'); const isTaken = async (name) => name === 'ada';",
      block('form.rules'),
    );
    await reader.type('ui-input >>> input', 'ada');
    await reader.page.keyboard.press('Tab');
    await reader.sees(/That name is taken\./, 'ui-input');
  });

  const landings = [
    ['ui-input', /Taken\..*Too far\./],
    ['[name="address.town"]', /Too far\./],
    ['ui-form', /Registration is closed\./],
  ];
  for (const [line, [selector, message]] of landings.entries()) {
    it(`shows the errors of reply ${line + 1}`, async () => {
      const replies = block('"errors"').trim().split('\n');
      assert.equal(replies.length, landings.length);
      const reader = await paste(
        `<ui-form json><form action="/api/members" method="post"><ui-input label="Email" name="email"></ui-input>
        <ui-input label="Town" name="address.town"></ui-input><button>Join</button></form></ui-form>`,
        {
          '/api/members': (_, response) =>
            response.writeHead(422, { 'content-type': 'application/json' }).end(replies[line]),
        },
      );
      await reader.page.waitForSelector('ui-form:defined ui-input:defined');
      await reader.click('form > button');
      await reader.sees(message, selector);
      assert.match(reader.problems.shift(), /status of 422/);
    });
  }
});
