import type { Attribute, ClassField, Package } from 'custom-elements-manifest';
import type { ElementDeclaration } from './manifest.js';
import { read } from './project.js';

/** Every element, as the built manifest describes it. */
export function elements(): ElementDeclaration[] {
  const { modules } = JSON.parse(read('custom-elements.json')) as Package;
  return modules.flatMap(({ declarations }) => declarations as ElementDeclaration[]);
}

/** An element's properties. The manifest's own types leave out `readonly`. */
export function fieldsOf({ members = [] }: ElementDeclaration): (ClassField & { readonly?: boolean })[] {
  return members.filter((member): member is ClassField => member.kind === 'field');
}

/** What an attribute's text may be: one of some keywords, nothing, a number, or any text. */
export function valuesOf({ type }: Attribute): string[] | 'boolean' | 'number' | 'string' {
  const options = (type?.text ?? 'string').split(' | ').filter((option) => option !== 'undefined');
  if (options.every((option) => /^'[^']*'$/.test(option))) return options.map((option) => option.slice(1, -1));
  const only = options.join();
  return only === 'boolean' || only === 'number' ? only : 'string';
}

/** A description, and the default where that says something. */
export function withDefault(item: { description?: string; default?: string }): string {
  const initial = /^('.+'|\d+)$/.test(item.default ?? '') && `Default: \`${item.default!.replaceAll("'", '')}\`.`;
  return [item.description, initial].filter(Boolean).join('\n\n');
}

/** An element's documentation in Markdown, for an editor to show on hover. */
export function overview(element: ElementDeclaration): string {
  const list = (title: string, items: { name: string; description?: string }[] = []): string | false =>
    items.length > 0 &&
    [
      `**${title}**`,
      ...items.map(({ name, description }) => `- ${name ? `\`${name}\`` : 'Default'}: ${description}`),
    ].join('\n');
  return [
    element.summary,
    element.description,
    list('Slots', element.slots),
    list('Events', element.events),
    list('Parts', element.cssParts),
  ]
    .filter(Boolean)
    .join('\n\n');
}
