import type { ReactiveController } from 'lit';
import { afterDispatch } from '../../src/element/after-dispatch.js';
import { offerOf } from './folders.js';
import type { UiFileUpload } from './ui-file-upload.js';

/** The ways by which the user's files reach the host: the browser's chooser, a drop and a paste. */
export class Intake implements ReactiveController {
  /** Files are being dragged over it. */
  isOver = false;

  constructor(private readonly host: UiFileUpload) {
    host.addController(this);
    for (const type of ['dragenter', 'dragover', 'dragleave', 'drop'] as const)
      host.addEventListener(type, (event) => this.#onDrag(event));
    // Firefox sends a paste to where the selection is, and not to a focused control that has no text.
    host.addEventListener('focusin', () => document.addEventListener('paste', this.#onPaste, true));
    host.addEventListener('focusout', () => this.hostDisconnected());
    host.addEventListener('click', (event) => this.#onClick(event), true);
  }

  hostUpdate(): void {
    // The user may have chosen files in server-rendered markup before the script arrived.
    const files = this.host.hasUpdated ? [] : [...(this.host.control?.files ?? [])];
    if (files.length) queueMicrotask(() => this.host.take({ files, refused: [] }));
  }

  hostDisconnected(): void {
    document.removeEventListener('paste', this.#onPaste, true);
  }

  /** The host fires an `input` of its own, if it accepts any of the files. */
  readonly onInput = (event: Event): void => event.stopPropagation();

  readonly onChange = (): void => this.host.take({ files: [...this.host.control!.files!], refused: [] });

  #onClick(event: Event): void {
    if (event.composedPath()[0] !== this.host) return;
    // A label's click goes to the host. The control's own click takes its place.
    event.stopImmediatePropagation();
    this.host.click();
  }

  #onDrag(event: DragEvent): void {
    const { host } = this;
    const { type, dataTransfer } = event;
    if (!dataTransfer?.types.includes('Files')) return;
    // Even while it is disabled, or the browser would leave the form to show the file.
    event.preventDefault();
    dataTransfer.dropEffect = host.isDisabled ? 'none' : 'copy';
    const isOver = !host.isDisabled && (type === 'dragenter' || type === 'dragover');
    if (isOver !== this.isOver) {
      this.isOver = isOver;
      host.requestUpdate();
    }
    if (type === 'drop') this.#unpack(dataTransfer);
  }

  readonly #onPaste = (event: ClipboardEvent): void => {
    const { clipboardData } = event;
    // A focused button that is removed fires no `focusout` in some browsers.
    const hasFocus = this.host.contains((this.host.getRootNode() as Document).activeElement);
    if (hasFocus && clipboardData?.files.length) afterDispatch(event, () => this.#unpack(clipboardData));
  };

  #unpack(transfer: DataTransfer): void {
    const offer = offerOf(transfer, this.host.multiple);
    if (offer instanceof Promise) void offer.then((opened) => this.host.take(opened));
    else this.host.take(offer);
  }
}
