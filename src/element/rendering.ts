import type { ReactiveElement } from 'lit';

/** The element that is rendering now. It lets a plain function such as `t()` follow that element's language. */
export let rendering: ReactiveElement | undefined;

export function renderAs<T>(element: ReactiveElement, render: () => T): T {
  const outer = rendering;
  rendering = element;
  try {
    return render();
  } finally {
    rendering = outer;
  }
}
