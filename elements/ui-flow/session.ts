import { focusFirst } from '../../src/element/focus.js';
import { Flow } from '../../src/flow/flow.js';
import type { Destination } from '../../src/flow/host.js';
import { Locator } from '../../src/flow/locator.js';
import { t } from '../../src/i18n/translate.js';
import { watch } from '../../src/store/index.js';
import { bind, type View } from '../../src/template/bind.js';
import { Cursor } from '../../src/template/cursor.js';
import { Fields } from './fields.js';
import { Handlers } from './handlers.js';
import type { Prepared } from './prepare.js';
import type { UiFlow } from './ui-flow.js';

/** One run of a flow in an element: it joins the flow to the view, the fields and the page's address. */
export class Session {
  readonly flow: Flow;
  readonly fields: Fields;
  readonly handlers: Handlers;
  readonly locator: Locator;

  readonly #stopper = new AbortController();
  #view?: View;
  /** The user was working in the last view, so the next one takes the focus. */
  #hadFocus = false;

  constructor(
    private readonly host: UiFlow,
    private readonly prepared: Prepared,
    private readonly stage: HTMLElement,
  ) {
    const { signal } = this.#stopper;
    const tell = (type: string, detail: unknown, bubbles: boolean = false): void =>
      void host.dispatchEvent(new CustomEvent(type, { detail, bubbles, composed: bubbles }));
    this.locator = new Locator(prepared.definition, host.mode, host.base, (...arrival) => this.#arrive(...arrival));
    this.flow = new Flow(prepared.definition, {
      move: (to) => this.locator.move(to),
      leaving: () => this.#leave(),
      entered: (to) => tell('ui-enter', to),
      traced: (trace) => tell('ui-run', trace),
      emit: (type, detail) => tell(type, detail, true),
      failed: (error) => host.report(error),
      translate: t,
    });
    this.fields = new Fields(this.flow, stage, signal);
    this.handlers = new Handlers(this.flow, this.fields, stage, prepared.events, signal);
    const { now } = this.flow;
    signal.addEventListener(
      'abort',
      watch(
        () => now.isReady && now.state,
        (state) => this.#show(state),
      ),
    );
  }

  stop(): void {
    this.#stopper.abort();
    this.locator.stop();
    this.flow.stop();
    this.#view?.remove();
  }

  /** A link to the address that shows already is only a move if the flow has gone on to a state that has none. */
  #arrive(to: Destination, isLocated: boolean, isRepeat?: boolean): void {
    if (!isRepeat || to.state !== this.flow.now.state) void this.flow.go(to, isLocated);
  }

  /** The old view goes first, or it would follow the new state's values. */
  #leave(): void {
    this.#hadFocus ||= this.host.matches(':focus-within');
    this.fields.passwords.forget();
    this.#view?.remove();
  }

  #show(state: string | false | undefined): void {
    if (!state) return;
    const { stage } = this;
    this.#view = bind(this.prepared.views.get(state)!, this.flow.scope, new Cursor(stage, null));
    this.fields.pull();
    if (!this.#hadFocus) return;
    this.#hadFocus = false;
    const heading = stage.querySelector<HTMLElement>('h1, h2');
    if (heading) heading.tabIndex = -1;
    focusFirst([...stage.querySelectorAll('[autofocus]'), heading ?? stage]);
  }
}
