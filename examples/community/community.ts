// What the markup cannot say.
import { request } from '@org/widgets/data';
import { addTranslations, setLocale, t } from '@org/widgets/i18n';
import { router } from '@org/widgets/router';
import { persist, snapshot, store, watch } from '@org/widgets/store';

interface Member {
  id: string;
  name: string;
  headline: string;
  location: string;
}

// Defaults go first. Whatever was saved replaces them.
store.member = { id: 'me', name: 'Noor Haddad', headline: 'Weekend rambler', location: 'Bristol' };
store.settings = { language: 'en', scheme: 'system' };
persist(store, { key: 'community', paths: ['member', 'settings', 'discussions'], version: 1 });

router.guard((to) => (to.path === '/discussion' && !store.member.name?.trim() ? '/settings?needs=name' : true));

// es.json is model-translated.
addTranslations('es', () => request('es.json'));

function applySettings(): void {
  document.documentElement.dataset.uiScheme = store.settings.scheme;
  void setLocale(store.settings.language);
}
applySettings();
watch(() => store.settings, applySettings, { deep: true });

// The search belongs in the address, so that a link, Back and a reload all keep it.
document.addEventListener('input', ({ target }) => {
  const { name, value } = target as HTMLInputElement;
  if (name === 'q') void router.navigate(`/members${value && `?q=${encodeURIComponent(value)}`}`, { replace: true });
});

// A template cannot call functions, so the search and its plural are worked out here. "tomas" finds Tomás.
const fold = (text: unknown = ''): string => String(text).normalize('NFD').replace(/\p{M}/gu, '').trim().toLowerCase();
watch(
  () => {
    if (!store.members) return undefined;
    const members: Member[] = Object.keys(store.members)
      .map((id) => snapshot(store.members[id]))
      .filter(({ name, location }) => fold(`${name} ${location}`).includes(fold(store.route.query.q)));
    return { members, summary: t({ one: '{count} member', other: '{count} members' }, { count: members.length }) };
  },
  (found) => (store.found = found),
);
