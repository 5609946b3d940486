// The same card for each registry: one data function, and the same markup with its values escaped.
const DATA = `({ name: params.name, blurb: 'Made to last, for ' + params.name, price: params.name.length + 0.5, tags: ['new', 'wool', params.name] })`;
const CSS =
  ':host { display: grid; gap: 0.5rem; padding: 1.5rem; border: 1px solid #d8dbe2 } h2 { margin: 0 } li { display: inline }';

export function ourCard(version: string): Record<string, string> {
  return {
    'widget.json': JSON.stringify({ version, parameters: { name: { type: 'string', required: true } } }),
    'server.ts': `export default async ({ params }) => ${DATA};`,
    'product-card.ts': `import { css, html } from 'lit'; import { define, WidgetElement } from '@org/widgets/element';
define('product-card', class extends WidgetElement {
  static properties = { name: {}, blurb: {}, price: { type: Number }, tags: { type: Array } };
  static styles = css\`${CSS}\`;
  render() {
    return html\`<h2>\${this.name}</h2><p>\${this.blurb}</p><ul>\${this.tags.map((tag) => html\`<li>\${tag}</li>\`)}</ul><strong>\${this.price.toFixed(2)}</strong><button>Add</button>\`;
  }
});`,
  };
}

/** In Handlebars: the default ES6 template leaves the markup to the browser. */
export const OC_CARD: Record<string, string> = {
  'package.json': JSON.stringify({
    name: 'product-card',
    version: '1.0.0',
    oc: {
      files: { data: 'server.js', template: { src: 'view.hbs', type: 'oc-template-handlebars' } },
      parameters: { name: { type: 'string', mandatory: true, example: 'Ada' } },
    },
    devDependencies: { 'oc-template-handlebars-compiler': '*' },
  }),
  'server.js': `export const data = ({ params }, callback) => callback(null, ${DATA});`,
  'view.hbs':
    '<h2>{{name}}</h2><p>{{blurb}}</p><ul>{{#each tags}}<li>{{this}}</li>{{/each}}</ul><strong>{{price}}</strong><button>Add</button>',
};
