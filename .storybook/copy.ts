// A button with `data-copy` copies the code beside it.
document.addEventListener('click', async ({ target }) => {
  if (!(target instanceof HTMLElement) || !target.matches('button[data-copy]')) return;
  const code = target.parentElement!.querySelector('code')!;
  try {
    await navigator.clipboard.writeText(code.textContent);
    target.textContent = 'Copied';
  } catch {
    // The clipboard is refused, or absent on a page without HTTPS.
    getSelection()?.selectAllChildren(code);
    target.textContent = 'Selected';
  }
  target.addEventListener('blur', () => (target.textContent = 'Copy'), { once: true });
});
