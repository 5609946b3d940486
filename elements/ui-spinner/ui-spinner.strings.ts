import type { Catalogue } from '../../src/i18n/catalogues.js';

// Model-translated.
export default {
  ar: { Loading: 'جارٍ التحميل' },
  de: { Loading: 'Wird geladen' },
  es: { Loading: 'Cargando' },
  fr: { Loading: 'Chargement' },
  ja: { Loading: '読み込み中' },
  pl: { Loading: 'Wczytywanie' },
  pt: { Loading: 'Carregando' },
  zh: { Loading: '加载中' },
} satisfies Record<string, Catalogue>;
