// How the gallery shows a story that needs a window of its own.
export const isThumbnail: boolean = new URLSearchParams(location.search).has('thumbnail');

if (isThumbnail) {
  // A modal takes the focus even from inside an inert frame, and would do so while the reader types in the gallery.
  const { showModal } = HTMLDialogElement.prototype;
  HTMLDialogElement.prototype.showModal = function (): void {
    this.inert = true;
    showModal.call(this);
  };
}

export function asThumbnail(stage: HTMLElement, opens?: string): void {
  stage.classList.add('thumbnail');
  stage.style.minHeight = '';
  if (opens) stage.querySelector(opens)?.setAttribute('open', '');
}
