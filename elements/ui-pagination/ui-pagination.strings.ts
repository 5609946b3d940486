import type { Catalogue } from '../../src/i18n/catalogues.js';

// Model-translated.
export default {
  ar: {
    Pagination: 'ترقيم الصفحات',
    'Previous page': 'الصفحة السابقة',
    'Next page': 'الصفحة التالية',
    'Page {page}': 'الصفحة {page}',
    'Page {page} of {pages}': 'الصفحة {page} من {pages}',
  },
  de: {
    Pagination: 'Seitennavigation',
    'Previous page': 'Vorherige Seite',
    'Next page': 'Nächste Seite',
    'Page {page}': 'Seite {page}',
    'Page {page} of {pages}': 'Seite {page} von {pages}',
  },
  es: {
    Pagination: 'Paginación',
    'Previous page': 'Página anterior',
    'Next page': 'Página siguiente',
    'Page {page}': 'Página {page}',
    'Page {page} of {pages}': 'Página {page} de {pages}',
  },
  fr: {
    Pagination: 'Pagination',
    'Previous page': 'Page précédente',
    'Next page': 'Page suivante',
    'Page {page}': 'Page {page}',
    'Page {page} of {pages}': 'Page {page} sur {pages}',
  },
  ja: {
    Pagination: 'ページ送り',
    'Previous page': '前のページ',
    'Next page': '次のページ',
    'Page {page}': '{page}ページ',
    'Page {page} of {pages}': '{page} / {pages}ページ',
  },
  pl: {
    Pagination: 'Paginacja',
    'Previous page': 'Poprzednia strona',
    'Next page': 'Następna strona',
    'Page {page}': 'Strona {page}',
    'Page {page} of {pages}': 'Strona {page} z {pages}',
  },
  pt: {
    Pagination: 'Paginação',
    'Previous page': 'Página anterior',
    'Next page': 'Próxima página',
    'Page {page}': 'Página {page}',
    'Page {page} of {pages}': 'Página {page} de {pages}',
  },
  zh: {
    Pagination: '分页',
    'Previous page': '上一页',
    'Next page': '下一页',
    'Page {page}': '第 {page} 页',
    'Page {page} of {pages}': '第 {page} 页，共 {pages} 页',
  },
} satisfies Record<string, Catalogue>;
