import { html, nothing, svg, type TemplateResult } from 'lit';
import { leadTo, rulesOf, type FlowDefinition, type FlowRule } from '../../src/flow/definition.js';

const [WIDTH, HEIGHT, ACROSS, DOWN] = [92, 32, 116, 72];

/** The states that a lead can end in, through any chain of actions. */
function endsOf(flow: FlowDefinition, { state, action }: FlowRule, seen: string[] = []): string[] {
  if (!action || seen.includes(action)) return state ? [state] : [];
  const { next, error } = flow.actions?.[action] ?? {};
  return [...rulesOf(flow, next), ...rulesOf(flow, error)].flatMap((rule) => endsOf(flow, rule, [...seen, action]));
}

/** For each state, where its view and its `load` can lead. */
function waysOf(flow: FlowDefinition, views: string): Map<string, string[]> {
  const templates = [...new DOMParser().parseFromString(views, 'text/html').querySelectorAll('template')];
  return new Map(
    Object.entries(flow.states).map(([state, { load }]) => {
      const view = templates.find((one) => one.getAttribute('state') === state)?.innerHTML ?? '';
      const names = [...[...view.matchAll(/ on-[\w-]+="([^"]+)"/g)].map(([, name]) => name!), ...(load ? [load] : [])];
      return [
        state,
        [...new Set(names.flatMap((name) => endsOf(flow, leadTo(flow, name))))].filter((end) => end !== state),
      ];
    }),
  );
}

/** Each row is one step further from the start. States that nothing leads to come last. */
function rowsOf(start: string, ways: Map<string, string[]>): string[][] {
  const rows = [[start]];
  for (const row of rows) {
    const next = [...new Set(row.flatMap((state) => ways.get(state) ?? []))].filter(
      (state) => !rows.flat().includes(state),
    );
    if (next.length) rows.push(next);
  }
  return [...rows, [...ways.keys()].filter((state) => !rows.flat().includes(state))].filter(({ length }) => length);
}

export function diagram(flow: FlowDefinition, views: string, current?: string): TemplateResult {
  const ways = waysOf(flow, views);
  const rows = rowsOf(flow.start, ways);
  const width = Math.max(...rows.map(({ length }) => length)) * ACROSS;
  const places = new Map(
    rows.flatMap((row, down) =>
      row.map((state, across) => [
        state,
        { x: width / 2 + (across - (row.length - 1) / 2) * ACROSS, y: down * DOWN + HEIGHT / 2 + 2 },
      ]),
    ),
  );

  function arrow(from: string, to: string): TemplateResult {
    const [a, b] = [places.get(from)!, places.get(to)!];
    const isForward = b.y > a.y;
    // The way there and the way back each keep to their own side.
    const aside = Math.sign(isForward ? b.x - a.x || 1 : a.x - b.x || -1) * (isForward ? 10 : 30);
    const [leave, reach] = [a.y + (isForward ? 1 : -1) * (HEIGHT / 2), b.y + (b.y < a.y ? 1 : -1) * (HEIGHT / 2 + 3)];
    const [start, end] = isForward ? [a.x + aside, b.x - aside] : [a.x + aside / 2, b.x + aside];
    const bend = a.y === b.y ? leave - 20 : (leave + reach) / 2;
    return svg`<path class=${isForward ? 'way' : 'way back'} d="M${start} ${leave}C${start} ${bend} ${end} ${bend} ${end} ${reach}" marker-end="url(#head)"></path>`;
  }

  const summary = [...ways].map(([state, ends]) => `${state} leads to ${ends.join(', ') || 'nothing'}`).join('. ');
  return html`<svg
    role="img"
    aria-label="${summary}. Now at ${current}."
    width=${width}
    viewBox="0 0 ${width} ${(rows.length - 1) * DOWN + HEIGHT + 4}"
  >
    <marker id="head" viewBox="0 0 6 6" refX="4" refY="3" markerWidth="5" markerHeight="5" orient="auto">
      <path d="M0 0l6 3-6 3z"></path>
    </marker>
    ${[...ways].flatMap(([from, ends]) => ends.map((to) => arrow(from, to)))}
    ${[...places].map(
      ([state, { x, y }]) => svg`<g class=${state === current ? 'current' : nothing}>
        <rect x=${x - WIDTH / 2} y=${y - HEIGHT / 2} width=${WIDTH} height=${HEIGHT} rx="8"></rect>
        <text x=${x} y=${y}>${state}</text>
      </g>`,
    )}
  </svg>`;
}
