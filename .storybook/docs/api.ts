import type { ClassField, ClassMethod, CustomElementDeclaration } from 'custom-elements-manifest';
import { html, nothing, type TemplateResult } from 'lit';

type Field = ClassField & { attribute?: string };

/** Text from JSDoc, where backticks mark code. */
export function prose(text = ''): unknown[] {
  return text.split('`').map((piece, index) => (index % 2 ? html`<code>${piece}</code>` : piece));
}

const name = (text: string): TemplateResult => html`<code class="name">${text}</code>`;
const note = (text: string): TemplateResult => html`<small>${text}</small>`;
const type = (text = ''): TemplateResult => html`<code class="type">${text}</code>`;

function table(title: string, columns: string[], rows: unknown[][] = []): TemplateResult | typeof nothing {
  if (!rows.length) return nothing;
  const id = title.toLowerCase().replaceAll(' ', '-');
  const row = ([first, ...rest]: unknown[]): TemplateResult =>
    html`<tr>
      <th scope="row">${first}</th>
      ${rest.map((cell) => html`<td>${cell}</td>`)}
    </tr>`;
  return html`<h3 id=${id}>${title}</h3>
    <div class="api" tabindex="0">
      <table aria-labelledby=${id}>
        <thead>
          <tr>
            ${columns.map((column) => html`<th scope="col">${column}</th>`)}
          </tr>
        </thead>
        <tbody>
          ${rows.map(row)}
        </tbody>
      </table>
    </div>`;
}

function fieldRow(field: Field): unknown[] {
  const { attribute, readonly } = field;
  const remark = attribute
    ? attribute !== field.name && `Property: ${field.name}`
    : `${readonly ? 'Read-only property' : 'Property only'}`;
  return [
    [name(attribute ?? field.name), remark ? note(remark) : nothing],
    prose(field.description),
    type(field.type?.text),
    type(field.default === "''" ? '' : field.default),
  ];
}

function methodRow(method: ClassMethod): unknown[] {
  const parameters = (method.parameters ?? []).map(
    (one) => `${one.name}${one.optional || one.default ? '?' : ''}: ${one.type?.text ?? 'unknown'}`,
  );
  const signature = `(${parameters.join(', ')}) => ${method.return?.type?.text ?? 'void'}`;
  return [name(`${method.name}()`), prose(method.description), type(signature)];
}

/** One table for each kind of thing, since a part, a slot and an attribute may all have the same name. */
export function apiTables(element: CustomElementDeclaration): TemplateResult {
  const { members = [], events, slots, cssParts, cssStates, cssProperties } = element;
  const fields = members.filter((member): member is Field => member.kind === 'field');
  const methods = members.filter((member) => member.kind === 'method');
  const simple = (
    title: string,
    items: { name: string; description?: string }[] | undefined,
    written: (name: string) => string,
  ): unknown =>
    table(
      title,
      ['Name', 'Description'],
      items?.map((item) => [item.name ? name(written(item.name)) : 'Default', prose(item.description)]),
    );
  return html`
    <h2 id="api">API</h2>
    ${table(
      'Attributes and properties',
      ['Name', 'Description', 'Type', 'Default'],
      fields.toSorted((a, b) => Number(!a.attribute) - Number(!b.attribute)).map(fieldRow),
    )}
    ${table('Methods', ['Name', 'Description', 'Signature'], methods.map(methodRow))}
    ${table(
      'Events',
      ['Name', 'Description', 'Type'],
      events?.map((event) => [name(event.name), prose(event.description), type(event.type?.text)]),
    )}
    ${simple('Slots', slots, String)} ${simple('Parts', cssParts, (part) => `::part(${part})`)}
    ${simple('States', cssStates, (state) => `:state(${state})`)} ${simple('Custom properties', cssProperties, String)}
  `;
}
