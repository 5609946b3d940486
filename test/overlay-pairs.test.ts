import { expect, fixture } from '@open-wc/testing';
import { resetMouse, sendMouse } from '@web/test-runner-commands';
import '../elements/index.generated.js';
import { eventually, focused, record, settled } from './support/inspect.js';
import { press } from './support/user.js';

const OPTIONS =
  '<ui-option>Porto</ui-option><ui-option>Faro</ui-option><ui-option>Braga</ui-option><ui-option>Évora</ui-option>';

/** Each with the keys that open it once Tab has reached it. */
const INNER = {
  select: [`<ui-select id="inner" aria-label="Town">${OPTIONS}</ui-select>`, 'ArrowDown'],
  combobox: [`<ui-combobox id="inner" aria-label="Town">${OPTIONS}</ui-combobox>`, 'ArrowDown'],
  'date picker': ['<ui-date-picker id="inner" aria-label="Day"></ui-date-picker>', 'Alt+ArrowDown'],
  menu: [
    '<ui-menu id="inner"><ui-button slot="trigger">More</ui-button><ui-menu-item>Rename</ui-menu-item><ui-menu-item>Delete</ui-menu-item></ui-menu>',
    'Enter',
  ],
  popover: [
    '<ui-popover id="inner" label="Share"><ui-button slot="trigger">Share</ui-button>Copy the link.</ui-popover>',
    'Enter',
  ],
  tooltip: ['<ui-tooltip id="inner" text="Members can see it at once"><ui-button>Publish</ui-button></ui-tooltip>'],
};

const OUTER = {
  dialog: '<ui-dialog id="outer" label="Edit" open>%</ui-dialog>',
  drawer: '<ui-drawer id="outer" label="Edit" placement="bottom" open>%</ui-drawer>',
  popover: '<ui-popover id="outer" label="Edit" open><button slot="trigger">Edit</button>%</ui-popover>',
  scroller: '<div id="outer" style="overflow: auto; height: 64px; margin-top: 60px">%</div>',
  'transformed parent':
    '<div id="outer" style="transform: translate(90px, 70px); overflow: hidden; contain: paint; width: 300px">%</div>',
};

async function open(outerName, innerName) {
  await resetMouse();
  const [markup, ...keys] = INNER[innerName];
  const outer = await fixture(
    OUTER[outerName].replace('%', `<input id="before" aria-label="Before" size="1">${markup}`),
  );
  await settled();
  for (const animation of outer.shadowRoot?.getAnimations() ?? []) animation.finish();
  outer.querySelector('#before').focus();
  await press('Tab');
  const opener = focused(document);
  await press(...keys);
  await settled();
  return { outer, inner: outer.querySelector('#inner'), opener };
}

for (const outerName of Object.keys(OUTER)) {
  describe(`inside a ${outerName}`, () => {
    for (const innerName of Object.keys(INNER)) {
      it(`a ${innerName} is whole and beside its control, and Escape closes only it`, async () => {
        const { outer, inner, opener } = await open(outerName, innerName);
        const panel = inner.shadowRoot.querySelector('[popover]');
        await eventually(() => {
          const { left, right, top, bottom } = panel.getBoundingClientRect();
          const corners = [left + 6, right - 6].flatMap((x) =>
            [top + 6, bottom - 6].map((y) => inner.shadowRoot.elementsFromPoint(x, y)),
          );
          expect(
            corners.map((stack) => stack.includes(panel) && (panel.contains(stack[0]) || inner.contains(stack[0]))),
          ).to.eql([true, true, true, true]);
          const anchor = opener.getBoundingClientRect();
          expect(Math.min(Math.abs(top - anchor.bottom), Math.abs(anchor.top - bottom))).to.be.below(16);
        });
        const heard = record(outer, 'ui-close', 'ui-request-close');
        await press('Escape');
        expect([inner.open, outer.open ?? true, heard, focused(document) === opener]).to.eql([false, true, [], true]);
        await press('Escape');
        expect(outer.open ?? false).to.be.false;
      });
    }
  });
}

describe('overlays together', () => {
  it('a click on the backdrop closes an open list first, and the dialog next', async () => {
    const { outer, inner } = await open('dialog', 'select');
    await sendMouse({ type: 'click', position: [4, 4] });
    expect([inner.open, outer.open]).to.eql([false, true]);
    await sendMouse({ type: 'click', position: [4, 4] });
    expect(outer.open).to.be.false;
  });

  it('a dialog in a dialog closes alone, by Escape or by its own button', async () => {
    const outer = await fixture(
      '<ui-dialog label="Edit" open><ui-dialog label="Sure?"><button slot="trigger">Delete</button><button data-close>No</button></ui-dialog></ui-dialog>',
    );
    for (const key of ['Escape', 'Enter']) {
      outer.querySelector('[slot=trigger]').focus();
      await press('Enter', key);
      expect([outer.firstElementChild.open, outer.open, document.activeElement.slot]).to.eql([false, true, 'trigger']);
    }
  });

  it("a dialog that a menu item opens returns the focus to the menu's trigger", async () => {
    const { inner, opener, outer } = await open('scroller', 'menu');
    const dialog = outer.appendChild(Object.assign(document.createElement('ui-dialog'), { label: 'Rename' }));
    await settled();
    inner.addEventListener('ui-select', () => dialog.show());
    await press('Enter');
    expect([inner.open, dialog.open]).to.eql([false, true]);
    await press('Escape');
    expect([dialog.open, focused(document) === opener]).to.eql([false, true]);
  });
});
