import type { Fixture } from '../../src/data/fixtures.js';

export const FLOW = `{
  "start": "signIn",
  "states": {
    "signIn": {},
    "points": { "load": "getPoints" },
    "thanks": {},
    "coupon": {},
    "denied": {}
  },
  "actions": {
    "enter": {
      "request": { "url": "/api/sessions", "body": "{$form}" },
      "next": "points",
      "error": [{ "if": "$status == 401", "state": "denied" }]
    },
    "getPoints": { "request": { "url": "/api/points" } },
    "rate": {
      "request": { "url": "/api/ratings", "body": "{$form}" },
      "next": [
        { "if": "$form.stars >= 4", "state": "coupon" },
        { "state": "thanks" }
      ]
    }
  }
}`;

export const VIEWS = `<template state="signIn">
  <form on-submit="enter">
    <ui-input label="Member number" name="number" value="4821"
      hint="Any other is refused." required></ui-input>
    <ui-button variant="primary">Sign in</ui-button>
  </form>
</template>
<template state="points">
  <h2>You have {$response.points} points</h2>
  <form on-submit="rate">
    <ui-rating label="How was your last walk?" name="stars"
      required></ui-rating>
    <ui-button variant="primary">Send</ui-button>
  </form>
</template>
<template state="thanks">
  <h2>Thank you</h2>
  <ui-button on-click="points">Back</ui-button>
</template>
<template state="coupon">
  <h2>Take 10% off with {$response.code}</h2>
  <ui-button on-click="points">Back</ui-button>
</template>
<template state="denied">
  <h2>We do not know that number</h2>
  <ui-button on-click="signIn">Try another</ui-button>
</template>`;

export const BACK_END: Record<string, Fixture> = {
  'POST /api/sessions': ({ body }) =>
    (body as { number?: string }).number === '4821' ? {} : new Response(null, { status: 401 }),
  'GET /api/points': { points: 640 },
  'POST /api/ratings': { code: 'RIDGE10' },
};
