import type { CSSResultGroup, TemplateResult } from 'lit';
import { define } from '../../src/element/define.js';
import { property } from '../../src/element/property.js';
import { integer, optionalText } from '../../src/element/rules.js';
import { Field, type Report } from '../../src/forms/field.js';
import { builtInStrings } from '../../src/i18n/catalogues.js';
import { t } from '../../src/i18n/translate.js';
import { attach, described, entriesOf, fromState, toFileList, toState, type Attachment } from './attachment.js';
import type { Offer } from './folders.js';
import { Intake } from './intake.js';
import { admit, type Refusal } from './limits.js';
import { addedMessage, holdUp, nameOf, refusalMessage } from './messages.js';
import { Queue } from './queue.js';
import { byteSize } from './sizes.js';
import { styles } from './ui-file-upload.styles.js';
import { template } from './ui-file-upload.template.js';

export type { FileDescription } from './attachment.js';

builtInStrings(() => import('./ui-file-upload.strings.js'));

/**
 * The files go with the form, which needs `enctype="multipart/form-data"` as for a native control. With an `action`,
 * each is posted there at once as the part `file`, and the form submits the server's replies in their place. `bind`
 * stores a list of `{ name, size, type, response }`, and one that has a `response` shows again as uploaded.
 *
 * @summary Files to drop, paste or browse for, sent with the form or uploaded at once.
 * @slot prompt - Your own words for the drop zone.
 * @event {Event} input - The user has added or removed files, or an upload has ended or begun again.
 * @event {Event} change - It follows `input`, once no upload is under way.
 * @event {Event} invalid - A check has found it invalid.
 * @event {CustomEvent<{ name: string, reason: string, message: string }>} ui-refuse - A file was not added. The reason is `type`, `size`, `count`, `duplicate`, `folder`, `empty-folder` or `unreadable`.
 * @event {CustomEvent<{ file: File, response: unknown }>} ui-upload - The server has accepted a file.
 * @event {CustomEvent<{ file: File, error: Failure }>} ui-error - An upload has failed.
 * @csspart label - The label.
 * @csspart zone - The drop zone.
 * @csspart refusals - The messages about files that were not added.
 * @csspart list - The list of files.
 * @csspart file - One file's row.
 * @csspart preview - A file's picture or icon.
 * @csspart name - A file's name.
 * @csspart progress - An upload's progress bar.
 * @csspart retry - The button that uploads a file again.
 * @csspart remove - The button that cancels an upload, or removes a file.
 * @csspart hint - The hint.
 * @csspart error - The error message.
 * @cssState user-invalid - It has an `error`, or the user has left it invalid.
 * @cssState dragging - Files are being dragged over it.
 * @cssState uploading - An upload is under way.
 *
 * @example
 * ```html
 * <script type="application/json" data-ui-state>
 *   { "walk": { "route": [{ "name": "coast-path.gpx", "size": 48200, "type": "", "response": "r7" }] } }
 * </script>
 * <ui-file-upload label="Photos" name="photos" accept="image/*" max-size="2 MB" hint="Up to 2 MB each." multiple></ui-file-upload>
 * <ui-file-upload label="Route" name="route" action="/api/files" bind="walk.route" size="small"></ui-file-upload>
 * ```
 */
export class UiFileUpload extends Field {
  static override styles: CSSResultGroup = styles;

  /** Takes several files. New ones join those that it has. */
  @property({ type: Boolean, reflect: true }) multiple = false;

  /** The extensions and types that it takes, as in `.pdf, image/*`. */
  @property({ converter: optionalText, reflect: true }) accept = '';

  /** The largest file that it takes, in bytes or as in `2 MB`. */
  @property({ attribute: 'max-size', converter: byteSize }) maxSize?: number;

  /** The most files that it takes, with `multiple`. */
  @property({ attribute: 'max-files', converter: integer(undefined, 1) }) maxFiles?: number;

  /** The address to upload each file to, as soon as it is added. */
  @property({ converter: optionalText }) action = '';

  /** Asks a phone for a new picture or recording, from the `user` or the `environment` side. */
  @property({ converter: optionalText }) capture = '';

  /** It is replaced, never changed in place. @internal */
  rows: Attachment[] = [];

  /** From the last drop or choice. @internal */
  refused: Refusal[] = [];

  /** What a screen reader is told. @internal */
  news = '';

  /** @internal */
  readonly queue = new Queue(this, (row) => this.#onEnd(row));

  /** @internal */
  readonly intake = new Intake(this);

  readonly #lists = new WeakMap<Attachment[], FileList>();

  /** The files that it holds, without those that came from the store. No limit applies to files that you assign. */
  @property({ attribute: false, noAccessor: true })
  get files(): FileList {
    const { rows } = this;
    if (!this.#lists.has(rows)) this.#lists.set(rows, toFileList(rows.flatMap(({ file }) => file ?? [])));
    return this.#lists.get(rows)!;
  }
  set files(files: Iterable<File> | null) {
    if (!files) return;
    this.#show([...files].map((file) => this.rows.find((row) => row.file === file) ?? attach(file)));
    this.publish();
  }

  /** The first file's name behind `C:\fakepath\`, as on the native element. Assign `''` to empty it. */
  @property({ attribute: false, noAccessor: true })
  get value(): string {
    return this.rows[0] ? `C:\\fakepath\\${this.rows[0].description.name}` : '';
  }
  set value(value: string | null) {
    if (value) throw new DOMException('<ui-file-upload>: value can only be emptied. Set files.', 'InvalidStateError');
    this.files = [];
  }

  /** Always `file`, as on the native element. */
  get type(): 'file' {
    return 'file';
  }

  /** Acts as if the user had clicked it. */
  override click(): void {
    this.performUpdate();
    this.control!.click();
  }

  /** Opens the browser's file chooser. */
  showPicker(): void {
    this.performUpdate();
    this.control!.showPicker();
  }

  /** @internal */
  get control(): HTMLInputElement | undefined {
    return this.shadowRoot?.querySelector('input') ?? undefined;
  }

  /** @internal */
  get storedValue(): unknown {
    return this.rows.map(({ description }) => description);
  }

  /** @internal */
  receive(value: unknown): void {
    this.#show(described(value, this.rows));
  }

  /** Adds what the limits allow of the user's files. @internal */
  take(offer: Offer): void {
    if (this.isDisabled) return;
    const { accepted, refused } = admit(offer.files, this.rows, this);
    const added = accepted.map(attach);
    const refusals = (this.refused = [...offer.refused, ...refused]);
    if (added.length) {
      this.rows = this.multiple ? [...this.rows, ...added] : added;
      this.#tellUser(addedMessage(added));
    } else this.requestUpdate();
    for (const one of refusals) this.#fire('ui-refuse', { ...one, message: refusalMessage(one, this) });
  }

  /** Cancels a row's upload, or if it has none, removes it. @internal */
  dismiss(row: Attachment): void {
    if (this.queue.unfinished.includes(row)) {
      // Safari gives a clicked button no focus, and the one to retry comes beside it.
      this.#focusRow(this.rows.indexOf(row));
      this.queue.cancel(row);
      return this.#tellUser(t('{name} was not uploaded. Retry or remove it.', nameOf(row)));
    }
    const index = this.rows.indexOf(row);
    this.#focusRow(index + 1 < this.rows.length ? index + 1 : index - 1);
    this.#show(this.rows.filter((other) => other !== row));
    this.#tellUser(t('{name} removed.', nameOf(row)));
  }

  /** @internal */
  retry(row: Attachment): void {
    this.#focusRow(this.rows.indexOf(row));
    row.failure = undefined;
    this.#tellUser(t('Uploading {name}', nameOf(row)));
  }

  protected reset(): void {
    this.#show([]);
  }

  protected restore(state: FormData): void {
    this.#show(fromState(state));
  }

  protected report(): Report {
    const { rows, queue } = this;
    const control = this.control!;
    // So that a screen reader does not say "No file chosen". It is a copy, because the control changes its list.
    control.files = toFileList(rows.map(({ file, description }) => file ?? new File([], description.name)));
    this.setStates({ dragging: this.intake.isOver, uploading: queue.unfinished.length });
    const reason = holdUp(queue);
    return {
      value: entriesOf(this.name, rows, !!this.action),
      state: toState(rows),
      validity: reason ? { badInput: true } : control.validity,
      validationMessage: reason ?? control.validationMessage,
    };
  }

  protected override render(): TemplateResult {
    return template(this);
  }

  #show(rows: Attachment[]): void {
    this.rows = rows;
    this.refused = [];
    this.news = '';
  }

  #tellUser(news: string): void {
    this.news = news;
    this.notify('input');
    if (!this.queue.unfinished.length) this.notify('change');
  }

  #onEnd(row: Attachment): void {
    const { file, failure, description } = row;
    const name = nameOf(row);
    this.#tellUser(failure ? t('{name} was not uploaded. Retry or remove it.', name) : t('{name} uploaded.', name));
    if (failure) this.#fire('ui-error', { file, error: failure });
    else this.#fire('ui-upload', { file, response: description.response });
  }

  /** Before a button goes, so that the focus never leaves the field. */
  #focusRow(index: number): void {
    (this.renderRoot.querySelectorAll<HTMLElement>('[part=remove]')[index] ?? this).focus();
  }

  #fire(type: string, detail: object): void {
    this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true }));
  }
}

define('ui-file-upload', UiFileUpload);

declare global {
  interface HTMLElementTagNameMap {
    'ui-file-upload': UiFileUpload;
  }
}
