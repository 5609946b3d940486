// Each framework assigns a name to the element's property of that name if there is one, and else sets the attribute.
import type { Attribute } from 'custom-elements-manifest';
import { fieldsOf, valuesOf, withDefault } from '../elements.js';
import type { ElementDeclaration } from '../manifest.js';
import { filesIn, read } from '../project.js';

/** Something that a template can write in a tag. */
export interface Prop {
  name: string;
  type: string;
  description?: string;
}

/** What can be assigned. The types come from the class, so they cannot drift from it. */
export function properties(element: ElementDeclaration): Prop[] {
  return fieldsOf(element)
    .filter(({ name, readonly }) => !readonly && name !== 'textContent')
    .map((field) => ({
      name: field.name,
      // `form` is read as an element, and written as an id.
      type: field.name === 'form' ? 'string' : `${element.name}['${field.name}']`,
      description: withDefault(field),
    }));
}

/** The attributes that no property of the same name stands in front of. `on` is the type of a boolean one. */
export function attributes(element: ElementDeclaration, on: string): (Prop & Pick<Attribute, 'fieldName'>)[] {
  const taken = fieldsOf(element).map(({ name }) => name);
  return (element.attributes ?? [])
    .filter(({ name }) => !taken.includes(name))
    .map((attribute) => {
      const values = valuesOf(attribute);
      const type = Array.isArray(values)
        ? values.map((value) => `'${value}'`).join(' | ')
        : { boolean: on, number: 'number | `${number}`', string: 'string' }[values];
      return { name: attribute.name, fieldName: attribute.fieldName, type, description: withDefault(attribute) };
    });
}

/** A listener for each event, under the name that `nameOf` gives. */
export function listeners(element: ElementDeclaration, nameOf: (event: string) => string): Prop[] {
  return (element.events ?? []).map(({ name, type, description }) => {
    const event = (type?.text ?? 'Event').replace(/\b[A-Z]\w+/g, (word) => reference(word, element.tagName));
    return { name: nameOf(name), type: `Listener<${event}, ${element.name}>`, description };
  });
}

/** An event's type is only text in the JSDoc, so a name of ours is looked up: in the element's folder, then in `src/`. */
function reference(name: string, tag: string): string {
  if (name in globalThis || /^(HTML\w*Element|\w*Event|Record)$/.test(name)) return name;
  const declaration = new RegExp(`^export (interface|type|class) ${name}\\b`, 'm');
  for (const folder of [`elements/${tag}`, 'src']) {
    const [file, ...others] = filesIn(folder, /(?<!\.test)\.ts$/).filter((one) => declaration.test(read(one)));
    if (file && !others.length) return `import('../${file.replace(/ts$/, 'js')}').${name}`;
  }
  throw new Error(
    `elements/${tag}/${tag}.ts: an @event names ${name}. Export one such type from its folder or from src/.`,
  );
}

/** What any child of a `<ui-grid>` may say. */
export const GRID_CHILD: Prop[] = [
  ['span', 'In a `<ui-grid>`, how many of the 24 columns it takes'],
  ['offset', 'In a `<ui-grid>`, the empty columns before it'],
].flatMap(([name, text]) =>
  ['', '-s', '-m', '-l', '-xl'].map((width) => ({
    name: name! + width,
    type: 'number | `${number}`',
    description: `${text}${width && `, from the width \`${width.slice(1)}\` upwards`}.`,
  })),
);
