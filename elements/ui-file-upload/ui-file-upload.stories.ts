import { example, html, playground, type Meta } from '../../.storybook/story.js';
import type { Fixture } from '../../src/data/fixtures.js';

export default {
  title: 'Forms/File upload',
  component: 'ui-file-upload',
  parameters: { arrange: 'column' },
} satisfies Meta;

let attempts = 0;

const everyThirdFails: Fixture = async () => {
  const attempt = ++attempts;
  await new Promise((done) => setTimeout(done, 2000));
  return attempt % 3 ? { id: `file-${attempt}` } : new Response(null, { status: 503 });
};

export const Playground = playground({ label: 'Photos of the walk', multiple: true });

/** The limits hold for a drop and a paste too. Each file that is turned away is named, and the others are kept. */
export const WithLimits = example(html`
  <ui-file-upload
    label="Receipts"
    accept=".pdf, image/*"
    max-size="2 MB"
    max-files="3"
    hint="Up to three PDFs or pictures, of 2 MB each."
    multiple
  ></ui-file-upload>
`);

export const SentWithTheForm = example(html`
  <form method="post" enctype="multipart/form-data">
    <ui-file-upload label="Route" name="route" accept=".gpx" required
      ><span slot="prompt">Drop a GPX file here</span></ui-file-upload
    >
    <div><ui-button variant="primary">Share the route</ui-button></div>
  </form>
`);

/** The form waits for the uploads, and submits the server's replies. Here every third fails, so that you can retry. */
export const UploadedAtOnce = example(
  html`
    <form>
      <ui-file-upload label="Photos" name="photos" action="/api/files" multiple></ui-file-upload>
      <div><ui-button variant="primary">Add to the album</ui-button></div>
    </form>
  `,
  { fixtures: { 'POST /api/files': everyThirdFails } },
);

/** A description that has a `response` shows as uploaded. */
export const UploadedEarlier = example(
  html`<ui-file-upload label="Attachments" action="/api/files" bind="walk.files" multiple></ui-file-upload>`,
  {
    fixtures: { 'POST /api/files': everyThirdFails },
    state: {
      walk: {
        files: [
          { name: 'Tide table.pdf', size: 184_000, type: 'application/pdf', response: 'f-17' },
          { name: 'Our guide.svg', size: 2100, type: 'image/svg+xml', response: 'f-18', preview: 'pictures/mei.svg' },
        ],
      },
    },
  },
);

export const States = example(html`
  <ui-file-upload label="Signature" size="small"></ui-file-upload>
  <ui-file-upload label="Proof of age" error="Add a picture of your card." required></ui-file-upload>
  <ui-file-upload label="Insurance" hint="Not needed for day walks." disabled></ui-file-upload>
`);
