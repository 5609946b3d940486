import { configure } from '@org/widgets/data';
import { loadFlow } from '@org/widgets/flow';
import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { dirname, join, posix } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Inputs } from '../compile/cache.js';
import { libraryTags } from '../compile/home.js';
import { Sources } from '../compile/sources.js';
import { compileStyles } from '../compile/styles.js';
import { compileTheme } from '../compile/theme.js';
import { InputError, messageOf } from '../input/error.js';
import { valueAt, type Path } from '../input/values.js';
import type { Source } from './open.js';

const FLOW = 'flow.json';
const NOT_SHIPPED =
  /^(widget\.json|package(-lock)?\.json|tsconfig\.json|README.*|locales\/.*|.*\.([cm]?[jt]s|scss|map))$/i;

export function isFlow({ name, brand: { tree } }: Source): boolean {
  return (
    !!tree.find(`elements/${name}/${FLOW}`) &&
    !['ts', 'js', 'mjs'].some((ending) => tree.find(`elements/${name}/${name}.${ending}`))
  );
}

/** Makes sure that the files which a flow names, and those which the flows that it extends name, are in the package. */
function checkAddresses(flow: Source, path: string, trail: string[] = []): void {
  const { tree } = flow.brand;
  const start = `elements/${flow.name}/`;
  const source = tree.json(start + path)!;
  const inside = (at: Path): string | undefined => {
    const address = valueAt(source.value, at);
    if (typeof address !== 'string' || (at[0] !== 'extends' && URL.canParse(address))) return undefined;
    const target = posix.join(posix.dirname(path), address).normalize();
    if (tree.find(start + target) && !NOT_SHIPPED.test(target) && !trail.includes(target)) return target;
    throw new InputError(
      source.placeOf(at),
      trail.includes(target)
        ? 'these flows extend each other.'
        : `"${address}" is not a file in the flow's folder, which is all that is published.`,
    );
  };
  const keysAt = (key: string): string[] => Object.keys(valueAt(source.value, [key]) ?? {});
  for (const state of keysAt('states')) inside(['states', state, 'template']);
  for (const index of keysAt('styles')) inside(['styles', Number(index)]);
  const parent = inside(['extends']);
  if (parent) checkAddresses(flow, parent, [...trail, path]);
}

/** Has the library check it, as a browser would when it loads. */
async function checkFlow(folder: string, file: string): Promise<void> {
  configure({ fetch: async (url) => new Response(await readFile(url as URL)) });
  await loadFlow(pathToFileURL(join(folder, FLOW)).href).catch((error: unknown) => {
    throw new InputError({ file }, messageOf(error).replaceAll(`${pathToFileURL(folder).href}/`, ''));
  });
}

/** The flow's tokens go on its own host, so that it keeps its brand in any page. With no theme it takes the page's. */
async function stylesOf({ name, brand }: Source): Promise<string> {
  const { tree, sources, site } = brand;
  const settings = tree.json(`elements/${name}/widget.json`)!;
  const inputs = new Inputs();
  const parts = [':host{display:block}:host([hidden]){display:none}'];
  if (valueAt(settings.value, ['theme'])) {
    const sheet = await compileTheme(
      new Sources(tree, site.cache, { ...sources.options, settings: settings as never }),
      inputs,
    );
    parts.push(`:host${/\{[^}]*\}/.exec(sheet)![0]}`);
  }
  const own = ['theme.scss', 'theme.css'].map((file) => tree.find(`elements/${name}/${file}`)).find(Boolean);
  if (own) parts.push((await compileStyles(sources, own, inputs)).replace(/:where\(:root\)|:root\b/g, ':host'));
  return parts.join('\n');
}

function elementOf(name: string, tags: string[], css: string, names: string[]): string {
  return `import { html, unsafeCSS } from 'lit';
import { define, WidgetElement } from '@org/widgets/element';
${tags.map((tag) => `import '@org/widgets/${tag}';`).join('\n')}
const names = ${JSON.stringify(names)};
define('${name}', class extends WidgetElement {
  static styles = unsafeCSS(${JSON.stringify(css)});
  static properties = { staticPath: { attribute: 'static-path' }, mode: {}, base: {}, data: { attribute: false } };
  willUpdate(changed) {
    // A new object would start the flow again.
    if (changed.has('data') || !this.config) this.config = Object.fromEntries(Object.entries(this.data ?? {}).filter(([key]) => names.includes(key)));
  }
  render() {
    return html\`<ui-flow part="flow" src="\${this.staticPath}${FLOW}" mode=\${this.mode ?? 'memory'} base=\${this.base ?? ''} .config=\${this.config}></ui-flow>\`;
  }
});
`;
}

/** Writes a flow's folder out again as an element that runs it, and gives that folder. Its parameters are the flow's `config`. */
export async function stageFlow(source: Source, scratch: string): Promise<string> {
  const { name, brand } = source;
  const { tree } = brand;
  const start = `elements/${name}/`;
  const write = (path: string, text?: string): void => {
    const target = join(scratch, name, path);
    mkdirSync(dirname(target), { recursive: true });
    if (text !== undefined) writeFileSync(target, text);
    else copyFileSync(tree.folder.pathOf(tree.find(start + path.replace(/^static\//, ''))!), target);
  };
  checkAddresses(source, FLOW);
  const tags = new Set(['ui-flow']);
  for (const path of tree.list(start).map((one) => one.slice(start.length))) {
    if (path.startsWith('locales/')) write(path);
    if (NOT_SHIPPED.test(path)) continue;
    const text = path.endsWith('.json')
      ? JSON.stringify(tree.json(start + path)!.value)
      : /\.(html?|css)$/.test(path)
        ? tree.folder.text(tree.find(start + path)!)
        : undefined;
    for (const tag of text?.match(/(?<=<)[a-z]+-[a-z-]+/g) ?? []) if (libraryTags().includes(tag)) tags.add(tag);
    write(`static/${path}`, text);
  }
  await checkFlow(join(scratch, name, 'static'), tree.find(start + FLOW)!);
  const { json, parameters } = brand.widgets.get(name)!;
  const { theme: _, ...rest } = json;
  const names = [...Object.keys(parameters?.properties ?? {}), ...Object.keys(json.data ?? {})];
  // With no schema every parameter would count, and a caller could set the address of the API.
  write('widget.json', JSON.stringify({ ...rest, parameters: json.parameters ?? {} }));
  write(`${name}.js`, elementOf(name, [...tags], await stylesOf(source), names));
  return join(scratch, name);
}
