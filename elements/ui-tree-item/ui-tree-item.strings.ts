import type { Catalogue } from '../../src/i18n/catalogues.js';

// Model-translated.
export default {
  ar: { 'Could not load.': 'تعذّر التحميل.', 'Try again': 'إعادة المحاولة' },
  de: { 'Could not load.': 'Laden fehlgeschlagen.', 'Try again': 'Erneut versuchen' },
  es: { 'Could not load.': 'No se ha podido cargar.', 'Try again': 'Reintentar' },
  fr: { 'Could not load.': 'Échec du chargement.', 'Try again': 'Réessayer' },
  ja: { 'Could not load.': '読み込めませんでした。', 'Try again': '再試行' },
  pl: { 'Could not load.': 'Nie udało się wczytać.', 'Try again': 'Spróbuj ponownie' },
  pt: { 'Could not load.': 'Não foi possível carregar.', 'Try again': 'Tentar novamente' },
  zh: { 'Could not load.': '无法加载。', 'Try again': '重试' },
} satisfies Record<string, Catalogue>;
