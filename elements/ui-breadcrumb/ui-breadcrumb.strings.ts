import type { Catalogue } from '../../src/i18n/catalogues.js';

// Model-translated.
export default {
  ar: { Breadcrumb: 'مسار التنقل' },
  de: { Breadcrumb: 'Navigationspfad' },
  es: { Breadcrumb: 'Ruta de navegación' },
  fr: { Breadcrumb: 'Fil d’Ariane' },
  ja: { Breadcrumb: 'パンくずリスト' },
  pl: { Breadcrumb: 'Ścieżka nawigacji' },
  pt: { Breadcrumb: 'Trilha de navegação' },
  zh: { Breadcrumb: '面包屑导航' },
} satisfies Record<string, Catalogue>;
