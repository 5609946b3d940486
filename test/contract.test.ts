import { executeServerCommand } from '@web/test-runner-commands';
import { elementContract } from '../src/testing/index.js';
import { harness } from './support/harness.js';

const manifest = await (await fetch('/custom-elements.json')).json();
const chosen = await executeServerCommand('chosen-tags');

for (const { declarations } of manifest.modules) {
  if (!chosen.length || chosen.includes(declarations[0].tagName)) elementContract(declarations[0], harness);
}
