import type { Catalogue } from '../../src/i18n/catalogues.js';

// Model-translated.
export default {
  ar: {
    'How did we do?': 'كيف كانت تجربتك؟',
    'Your rating': 'تقييمك',
    'Choose a rating.': 'اختر تقييمًا.',
    'Comment (optional)': 'تعليق (اختياري)',
    'Send feedback': 'إرسال الملاحظات',
    'Thank you for your feedback.': 'شكرًا على ملاحظاتك.',
  },
  de: {
    'How did we do?': 'Wie zufrieden waren Sie?',
    'Your rating': 'Ihre Bewertung',
    'Choose a rating.': 'Wählen Sie eine Bewertung.',
    'Comment (optional)': 'Kommentar (optional)',
    'Send feedback': 'Feedback senden',
    'Thank you for your feedback.': 'Danke für Ihr Feedback.',
  },
  es: {
    'How did we do?': '¿Qué tal lo hemos hecho?',
    'Your rating': 'Tu valoración',
    'Choose a rating.': 'Elige una valoración.',
    'Comment (optional)': 'Comentario (opcional)',
    'Send feedback': 'Enviar opinión',
    'Thank you for your feedback.': 'Gracias por tu opinión.',
  },
  fr: {
    'How did we do?': 'Qu’en avez-vous pensé ?',
    'Your rating': 'Votre note',
    'Choose a rating.': 'Choisissez une note.',
    'Comment (optional)': 'Commentaire (facultatif)',
    'Send feedback': 'Envoyer mon avis',
    'Thank you for your feedback.': 'Merci pour votre avis.',
  },
  ja: {
    'How did we do?': 'いかがでしたか？',
    'Your rating': '評価',
    'Choose a rating.': '評価を選んでください。',
    'Comment (optional)': 'コメント（任意）',
    'Send feedback': '送信',
    'Thank you for your feedback.': 'ご意見ありがとうございます。',
  },
  pl: {
    'How did we do?': 'Jak nam poszło?',
    'Your rating': 'Twoja ocena',
    'Choose a rating.': 'Wybierz ocenę.',
    'Comment (optional)': 'Komentarz (opcjonalnie)',
    'Send feedback': 'Wyślij opinię',
    'Thank you for your feedback.': 'Dziękujemy za opinię.',
  },
  pt: {
    'How did we do?': 'Como nos saímos?',
    'Your rating': 'Sua avaliação',
    'Choose a rating.': 'Escolha uma nota.',
    'Comment (optional)': 'Comentário (opcional)',
    'Send feedback': 'Enviar opinião',
    'Thank you for your feedback.': 'Agradecemos sua opinião.',
  },
  zh: {
    'How did we do?': '您的体验如何？',
    'Your rating': '您的评分',
    'Choose a rating.': '请选择评分。',
    'Comment (optional)': '评论（选填）',
    'Send feedback': '提交反馈',
    'Thank you for your feedback.': '感谢您的反馈。',
  },
} satisfies Record<string, Catalogue>;
