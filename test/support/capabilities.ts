// What an engine or its automation cannot do. docs/browsers.md says why.

const { userAgent } = navigator;
export const engine = /Firefox/.test(userAgent) ? 'firefox' : /Chrome/.test(userAgent) ? 'chromium' : 'webkit';

const LACKED_BY = {
  'dragging files in': ['firefox', 'webkit'],
  'keeping files for Back': ['webkit'],
  'restoring in any order': ['firefox'],
  'announcing aria-description': ['webkit'],
  'announcing a menu around slots': ['webkit'],
  'the middle button': ['webkit'],
  'a picture on the clipboard': ['firefox', 'webkit'],
  'announcing that a popup button is expanded': ['webkit'],
  'forced colours': ['webkit'],
  'an input method': ['webkit'],
  'changing the time zone': ['webkit'],
};

let isIncomplete = false;

/** Whether a test can go on with something. If not, the test may still fail, but counts as skipped and not as passed. */
export function can(capability: keyof typeof LACKED_BY): boolean {
  const isLacked = LACKED_BY[capability].includes(engine);
  isIncomplete ||= isLacked;
  return !isLacked;
}

afterEach(function () {
  if (isIncomplete && this.currentTest!.isPassed())
    Object.assign(this.currentTest!, { state: 'pending', pending: true });
  isIncomplete = false;
});
