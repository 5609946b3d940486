import type { Catalogue } from '../../src/i18n/catalogues.js';

// Model-translated.
export default {
  ar: { Menu: 'القائمة', 'Skip to content': 'انتقل إلى المحتوى' },
  de: { Menu: 'Menü', 'Skip to content': 'Zum Inhalt springen' },
  es: { Menu: 'Menú', 'Skip to content': 'Saltar al contenido' },
  fr: { Menu: 'Menu', 'Skip to content': 'Aller au contenu' },
  ja: { Menu: 'メニュー', 'Skip to content': '本文へスキップ' },
  pl: { Menu: 'Menu', 'Skip to content': 'Przejdź do treści' },
  pt: { Menu: 'Menu', 'Skip to content': 'Pular para o conteúdo' },
  zh: { Menu: '菜单', 'Skip to content': '跳到主要内容' },
} satisfies Record<string, Catalogue>;
