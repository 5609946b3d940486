import { example, html, playground, type Meta } from '../../.storybook/story.js';

export default {
  title: 'Feedback/Toast',
  component: 'ui-toast',
  parameters: { framed: true, height: '14rem' },
} satisfies Meta;

export const Playground = playground({ variant: 'success', duration: 0, open: true }, { content: 'Route saved.' });

/** `toast()` makes one, shows it, and removes it afterwards. */
export const FromScript = example(html`
  <ui-button id="archive">Archive route</ui-button>
  <script type="module">
    import { toast } from '@org/widgets/ui-toast';

    document.querySelector('#archive').addEventListener('click', () => {
      toast('Route archived.', { action: { label: 'Undo', run: () => toast('It is back.', { variant: 'success' }) } });
    });
  </script>
`);
