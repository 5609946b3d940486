import { createRequire } from 'node:module';
import { compileFunction } from 'node:vm';
import { enrol, type Program } from '../compile/stack.js';
import type { Realm } from './inside.js';

/** What Lit and the library keep on the global object. */
const PRIVATE = /^(customElements|lit[A-Z]\w*|reactiveElement\w*|Symbol\(@org\/widgets\/.*)$/;

/**
 * Runs a server bundle with an element registry, a store and translations of its own. So two brands, or two versions,
 * can define one tag in one process, and one that is no longer used can be collected. This is not a sandbox.
 */
export async function openRealm<T = Realm>(name: string, program: Program): Promise<T> {
  const own: Record<PropertyKey, unknown> = {};
  const global = new Proxy(own, {
    get: (_, key) => (key in own || PRIVATE.test(String(key)) ? own[key] : Reflect.get(globalThis, key)),
  });
  const run = compileFunction(program.code, ['module', 'require', 'globalThis'], { filename: enrol(name, program) });
  const module = { exports: {} as { default: Promise<T> } };
  run(module, createRequire(import.meta.url), global);
  return module.exports.default;
}
