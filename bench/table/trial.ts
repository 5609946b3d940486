import { people, type Person } from './rows.js';

export interface Contestant {
  /** Puts a table of the rows on the page, 480 px tall. */
  show(rows: Person[]): HTMLElement;
  /** The heading that sorts by name when clicked. */
  heading(): HTMLElement;
  /** The names in the rows that are drawn, from the top. */
  names(): string[];
  /** The order that it promises. */
  compare(a: string, b: string): number;
}

export type Trial = ReturnType<typeof offer>;

const VISIBLE = 10;

const painted = (): Promise<void> => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));

function countNodes(node: Node): number {
  const { shadowRoot } = node as Element;
  return [...node.childNodes, ...(shadowRoot ? [shadowRoot] : [])].reduce((sum, child) => sum + countNodes(child), 1);
}

/** The steps of a trial, which the benchmark calls one by one and times from outside. */
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- `Trial` is this type
export function offer(contestant: Contestant) {
  let rows: Person[] = [];
  let table: HTMLElement;
  let expected: string[] = [];
  const names = (): string[] => rows.map(({ name }) => name as string);

  /** A step ends only when the right names are on the screen. */
  async function shown(): Promise<void> {
    for (let frame = 0; frame < 300; frame++) {
      await painted();
      if (contestant.names().slice(0, VISIBLE).join() === expected.join()) return;
    }
    throw new Error(`Expected ${expected.join()}, but it shows ${contestant.names().join()}.`);
  }

  const trial = {
    prepare(count: number): void {
      rows = people(count);
      expected = names().slice(0, VISIBLE);
    },
    show(): Promise<void> {
      table = contestant.show(rows);
      return shown();
    },
    prepareSort(): void {
      expected = [];
      for (const name of names()) {
        if (expected.length === VISIBLE && contestant.compare(name, expected.at(-1)!) >= 0) continue;
        expected = [...expected, name].sort(contestant.compare).slice(0, VISIBLE);
      }
    },
    sort(): Promise<void> {
      contestant.heading().click();
      return shown();
    },
    nodes: (): number => countNodes(table),
  };
  Object.assign(globalThis, { trial });
  return trial;
}
