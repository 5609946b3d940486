import { toast } from '@org/widgets/ui-toast';

export async function copy(code: Element): Promise<void> {
  try {
    await navigator.clipboard.writeText(code.textContent);
    toast('Copied.', { variant: 'success', duration: 2000 });
  } catch {
    // A registry on plain HTTP has no clipboard.
    getSelection()?.selectAllChildren(code);
    toast('It is selected. Press Ctrl+C or ⌘C to copy it.');
  }
}
