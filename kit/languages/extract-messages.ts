import { where, type Place } from '../input/error.js';

/** Some source text that is translated, and one place where it is used. */
export interface Use {
  text: string;
  plural?: string;
  context?: string;
  place: Place;
}

export interface Message extends Omit<Use, 'place'> {
  places: Place[];
}

/** What gettext knows an entry by. */
export function keyOf(context: string | undefined, text: string): string {
  return `${context ?? ''}\u0004${text}`;
}

/** The messages of a site, each once, in the order in which they were found. */
export class Messages {
  readonly #found = new Map<string, Message>();

  constructor(readonly warn: (message: string) => void) {}

  get all(): Message[] {
    return [...this.#found.values()];
  }

  add({ place, ...use }: Use): void {
    if (!use.text) return;
    const key = keyOf(use.context, use.text);
    const message = this.#found.get(key) ?? { ...use, places: [] };
    this.#found.set(key, message);
    if (message.plural !== use.plural) {
      const cause = `"${use.text}" has other plural forms at ${where(message.places[0]!)}, and a .po file holds it only once.`;
      this.warn(`${where(place)}: ${cause} Give one of them a context.`);
      message.plural ??= use.plural;
    }
    message.places.push({ file: place.file, line: place.line });
  }

  /** For a message of which a part is known only when it runs. */
  passOver(place: Place, part: string): void {
    this.warn(`${where(place)}: this message is not extracted, since its ${part} is worked out when it runs.`);
  }
}
