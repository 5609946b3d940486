// A pretend server. It keeps its records in session storage, so that they outlast a reload as a real one's would.
import { fixtures, type Fixture, type FixtureRequest } from '@org/widgets/fixtures';

const PASSWORD = 'espresso';

interface Records {
  isSignedIn: boolean;
  comments: number;
}

/** A day, counted from today. Swedish dates have the ISO form. */
function day(offset: number): string {
  const date = new Date();
  date.setDate(date.getDate() + offset);
  return date.toLocaleDateString('sv');
}

function member({ comments }: Records): object {
  const history = [
    ...Array.from({ length: comments }, () => ({ label: 'Thanks for your comment', points: 50, date: day(0) })),
    { label: 'Flat white and a cardamom bun', points: 45, date: day(-2) },
    { label: 'Free filter coffee', points: -300, date: day(-9) },
    { label: 'House blend, 1 kg', points: 220, date: day(-16) },
  ];
  const loyalty = { points: 1240 + 50 * comments, tier: 'Silver', nextTier: 'Gold', nextTierAt: 2000, history };
  return { name: 'Noor', loyalty };
}

export function startBackEnd(key: string): void {
  const records = JSON.parse(sessionStorage.getItem(key) ?? '{ "isSignedIn": false, "comments": 0 }') as Records;
  const save = (changes: Partial<Records>): void =>
    sessionStorage.setItem(key, JSON.stringify(Object.assign(records, changes)));
  const forMembers =
    (answer: (request: FixtureRequest) => unknown): Fixture =>
    (request) =>
      records.isSignedIn ? answer(request) : new Response(null, { status: 401 });
  const coupon = {
    code: 'THANKS-20',
    label: '20% off your next order',
    description: 'At the counter or online.',
    expires: day(30),
  };

  fixtures(
    {
      'POST /api/session': ({ body }) => {
        if ((body as { password: string }).password !== PASSWORD)
          return Response.json({ message: 'That email and password do not match.' }, { status: 401 });
        save({ isSignedIn: true });
        return { member: member(records) };
      },
      'DELETE /api/session': () => save({ isSignedIn: false }),
      'GET /api/member': forMembers(() => member(records)),
      'POST /api/comments': forMembers(() => save({ comments: records.comments + 1 })),
      'POST /api/coupons': forMembers(() => coupon),
      'GET /api/coupons/:code': forMembers(({ params }) =>
        records.comments && params.code === coupon.code ? coupon : null,
      ),
    },
    { delay: 150 },
  );
}
