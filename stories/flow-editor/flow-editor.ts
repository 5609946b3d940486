import { html, LitElement, type TemplateResult } from 'lit';
import { state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import { unsafeHTML } from 'lit/directives/unsafe-html.js';
import type { UiFlow } from '../../elements/ui-flow/ui-flow.js';
import { define } from '../../src/element/define.js';
import type { FlowDefinition, Trace } from '../../src/flow/index.js';
import { diagram } from './diagram.js';
import { FLOW, VIEWS } from './sample.js';

/** Milliseconds of quiet before an edit reruns the flow. */
const PAUSE = 400;

/** A flow's JSON and views, beside the running flow, a diagram of its states and a trace of its actions. */
class FlowEditor extends LitElement {
  @state() private source = { flow: FLOW, views: VIEWS };
  @state() private running?: { definition: FlowDefinition; state: string };
  @state() private traces: Trace[] = [];

  #draft = this.source;
  #timer?: ReturnType<typeof setTimeout>;

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  protected override render(): TemplateResult {
    const { source, running, traces } = this;
    return html`
      <ui-tabs class="source">
        <ui-tab>flow.json</ui-tab>
        <ui-tab>Views</ui-tab>
        <ui-tab-panel>${this.#field('flow', 'The flow, as JSON', FLOW)}</ui-tab-panel>
        <ui-tab-panel>${this.#field('views', 'The views, as HTML', VIEWS)}</ui-tab-panel>
      </ui-tabs>
      <section class="result" aria-label="The running flow">${keyed(source, this.#flow())}</section>
      <section class="states">
        <h2>States</h2>
        ${running ? diagram(running.definition, source.views, running.state) : html`<p>None, until the flow loads.</p>`}
      </section>
      <section class="trace">
        <h2>Trace</h2>
        ${
          traces.length
            ? html`<ol reversed>
                ${traces.map(line)}
              </ol>`
            : html`<p>Each action shows here, with the rule that matched.</p>`
        }
      </section>
    `;
  }

  #field(name: 'flow' | 'views', label: string, initial: string): TemplateResult {
    const onInput = (event: Event): void => {
      this.#draft = { ...this.#draft, [name]: (event.target as HTMLTextAreaElement).value };
      clearTimeout(this.#timer);
      this.#timer = setTimeout(
        () => Object.assign(this, { source: this.#draft, running: undefined, traces: [] }),
        PAUSE,
      );
    };
    return html`<ui-textarea aria-label=${label} spellcheck="false" value=${initial} @input=${onInput}></ui-textarea>`;
  }

  /** Mistakes show in the flow itself, so they stay out of the console. */
  #flow(): TemplateResult {
    const json = `<script type="application/json">${this.source.flow.replaceAll('</', '<\\/')}</script>`;
    const onEnter = ({ target }: Event): void => {
      this.running = { definition: (target as UiFlow).definition!, state: (target as UiFlow).state! };
    };
    return html`<ui-flow
      @ui-enter=${onEnter}
      @ui-run=${({ detail }: CustomEvent<Trace>) => (this.traces = [detail, ...this.traces.slice(0, 49)])}
      @ui-error=${(event: Event) => event.preventDefault()}
      >${unsafeHTML(json + this.source.views)}</ui-flow
    >`;
  }
}

function line({ action, status, error, rule, path }: Trace): TemplateResult {
  const choice = rule
    ? `${path!.split('.').at(-1)} ${rule.if ?? ''} → ${rule.state ?? rule.action ?? rule.url ?? 'stay'}`
    : 'no rule';
  return html`<li>
    <b>${action}</b> <ui-badge variant=${error ? 'danger' : 'success'}>${status || (error?.kind ?? 'done')}</ui-badge>
    <code>${choice}</code>
  </li>`;
}

define('flow-editor', FlowEditor);
