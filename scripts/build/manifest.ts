import { create, ts } from '@custom-elements-manifest/analyzer';
import { litPlugin } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js';
import type { ClassField, CustomElementDeclaration, Package } from 'custom-elements-manifest';
import { filesIn, read, tags, write } from './project.js';

/** An element as the manifest describes it, with the markup of its JSDoc's `@example` tags. */
export type ElementDeclaration = CustomElementDeclaration & { tagName: string; examples: string[] };

const LIFECYCLE = /Callback$|^(requestUpdate|(get|remove)Attribute)$/;

/** The analyser does not see through our `define`, so an element is the class that its folder's module passes to it. */
function describe(tag: string, analysed: Package): ElementDeclaration {
  const path = `elements/${tag}/${tag}.ts`;
  const source = read(path);
  const name = new RegExp(`^define\\('${tag}', (\\w+)\\)`, 'm').exec(source)?.[1];
  const found = analysed.modules.find((module) => module.path === path)?.declarations?.find((one) => one.name === name);
  if (!found) throw new Error(`${path}: export the element's class, and register it with define('${tag}', TheClass).`);
  const element = found as CustomElementDeclaration;
  const members = (element.members ?? []).filter(
    (member) => !member.static && (member.privacy ?? 'public') === 'public' && !LIFECYCLE.test(member.name),
  );
  for (const member of members) {
    delete member.inheritedFrom;
    // A long union is written over several lines.
    if ('type' in member && member.type) member.type.text = member.type.text.replace(/\s+/g, ' ').replace(/^\| /, '');
  }
  const attributes = members
    .filter((member): member is ClassField & { attribute: string } => 'attribute' in member)
    .map(({ attribute, name, type, description, default: initial }) => ({
      name: attribute.toLowerCase(),
      fieldName: name,
      type,
      description,
      default: initial ?? (type?.text === 'boolean' ? 'false' : undefined),
    }));
  const examples = [...source.matchAll(/@example.*\n \* ```html\n([^]*?)\n \* ```/g)].map((match) =>
    match[1]!.replace(/^ \* ?/gm, ''),
  );
  return {
    ...element,
    superclass: undefined,
    mixins: undefined,
    customElement: true,
    tagName: tag,
    members,
    // The analyser also guesses at events from the code. Only the JSDoc counts.
    events: element.events?.filter(({ description }) => description),
    attributes,
    examples,
  };
}

export function buildManifest(): void {
  const files = filesIn('src', /\.ts$/)
    .filter((file) => !file.endsWith('.test.ts'))
    // An element's base class may be in its own folder.
    .concat(filesIn('elements', /\.ts$/).filter((file) => /^export abstract class/m.test(read(file))))
    .concat(tags().map((tag) => `elements/${tag}/${tag}.ts`));
  const analysed: Package = create({
    modules: files.map((file) => ts.createSourceFile(file, read(file), ts.ScriptTarget.ES2022, true)),
    plugins: litPlugin(),
    context: { dev: false },
  });
  const manifest: Package = {
    schemaVersion: '2.1.0',
    modules: tags().map((tag) => {
      const element = describe(tag, analysed);
      const path = `dist/elements/${tag}/${tag}.js`;
      const declaration = { name: element.name, module: path };
      return {
        kind: 'javascript-module',
        path,
        declarations: [element],
        exports: [
          { kind: 'js', name: element.name, declaration },
          { kind: 'custom-element-definition', name: tag, declaration },
        ],
      };
    }),
  };
  write('custom-elements.json', `${JSON.stringify(manifest, null, 2)}\n`);
}
