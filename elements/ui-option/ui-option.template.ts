import { nothing } from 'lit';

// The field draws the list in its own shadow root, where `aria-activedescendant` can reach it.
export function template(): typeof nothing {
  return nothing;
}
