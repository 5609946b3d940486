import { expect, fixture } from '@open-wc/testing';
import { define } from './define.js';
import { property } from './property.js';
import { WidgetElement } from './widget-element.js';

class WalkCard extends WidgetElement {
  @property({ reflect: true, useDefault: true }) grade = 'easy';
  @property({ type: Boolean, reflect: true, useDefault: true }) guided = false;

  changes = [];

  updated(changed) {
    this.changes.push(...changed);
  }
}
define('walk-card', WalkCard);

describe('a property with useDefault', () => {
  it('starts with no attribute, and reflects what is written', async () => {
    const card = await fixture('<walk-card></walk-card>');
    expect([card.grade, card.getAttributeNames(), card.changes]).to.eql(['easy', [], []]);
    Object.assign(card, { grade: 'hard', guided: true });
    await card.updateComplete;
    expect(card.outerHTML).to.equal('<walk-card grade="hard" guided=""></walk-card>');
    expect(Object.fromEntries(card.changes)).to.eql({ grade: 'easy', guided: false });
  });

  it('reflects the default when that is written, even before the first update', async () => {
    const card = Object.assign(document.createElement('walk-card'), { grade: 'easy' });
    await fixture(card);
    expect(card.getAttribute('grade')).to.equal('easy');
  });

  it('does not update when the default is written a second time', async () => {
    const card = await fixture('<walk-card grade="easy"></walk-card>');
    Object.assign(card, { grade: 'easy', guided: false });
    expect(card.isUpdatePending).to.equal(false);
  });

  it("keeps its default when a subclass's is another", async () => {
    class HardCard extends WalkCard {
      set grade(grade) {
        super.grade = `very ${grade}`;
      }
    }
    define('hard-card', HardCard);
    const card = await fixture('<walk-card grade="hard"></walk-card>');
    new HardCard();
    card.grade = null;
    expect(card.grade).to.equal('easy');
  });

  it("goes back to a subclass's own default", () => {
    class SteepCard extends WalkCard {
      set grade(grade) {
        super.grade = grade === 'easy' ? 'steep' : grade;
      }
      get grade() {
        return super.grade;
      }
    }
    define('steep-card', SteepCard);
    const cards = [new WalkCard(), new SteepCard()];
    for (const card of cards) card.grade = null;
    expect(cards.map(({ grade }) => grade)).to.eql(['easy', 'steep']);
  });

  it('goes back to the default when its attribute goes, and leaves the attribute off', async () => {
    const card = await fixture('<walk-card grade="hard"></walk-card>');
    card.removeAttribute('grade');
    await card.updateComplete;
    expect([card.grade, card.hasAttribute('grade')]).to.eql(['easy', false]);
  });

  it('takes undefined as the default, and still follows the next write', async () => {
    const card = await fixture('<walk-card grade="hard"></walk-card>');
    card.grade = undefined;
    expect(card.grade).to.equal('easy');
    card.grade = 'steep';
    await card.updateComplete;
    expect([card.getAttribute('grade'), new WalkCard().grade]).to.eql(['steep', 'easy']);
  });
});
