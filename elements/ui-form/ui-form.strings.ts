import type { Catalogue } from '../../src/i18n/catalogues.js';

// Model-translated.
export default {
  ar: {
    'Some entries need another look.': 'بعض الحقول تحتاج إلى مراجعة.',
    '{label}: {message}': '{label}: {message}',
    'The two entries do not match.': 'الإدخالان غير متطابقين.',
    'This could not be checked. Try again.': 'تعذّر التحقق من ذلك. حاول مرة أخرى.',
    'The form was not sent. What you entered is still here, so you can try again.':
      'لم يُرسَل النموذج. ما أدخلته ما زال هنا، ويمكنك المحاولة مرة أخرى.',
  },
  de: {
    'Some entries need another look.': 'Bitte prüfen Sie diese Angaben.',
    '{label}: {message}': '{label}: {message}',
    'The two entries do not match.': 'Die beiden Eingaben stimmen nicht überein.',
    'This could not be checked. Try again.': 'Die Prüfung war nicht möglich. Bitte erneut versuchen.',
    'The form was not sent. What you entered is still here, so you can try again.':
      'Das Formular wurde nicht gesendet. Ihre Eingaben sind noch da, Sie können es erneut versuchen.',
  },
  es: {
    'Some entries need another look.': 'Revisa estos campos.',
    '{label}: {message}': '{label}: {message}',
    'The two entries do not match.': 'Los dos valores no coinciden.',
    'This could not be checked. Try again.': 'No se ha podido comprobar. Inténtalo de nuevo.',
    'The form was not sent. What you entered is still here, so you can try again.':
      'El formulario no se ha enviado. Tus datos siguen aquí, así que puedes volver a intentarlo.',
  },
  fr: {
    'Some entries need another look.': 'Certains champs sont à revoir.',
    '{label}: {message}': '{label} : {message}',
    'The two entries do not match.': 'Les deux saisies ne correspondent pas.',
    'This could not be checked. Try again.': 'La vérification a échoué. Réessayez.',
    'The form was not sent. What you entered is still here, so you can try again.':
      'Le formulaire n’a pas été envoyé. Votre saisie est conservée, vous pouvez réessayer.',
  },
  ja: {
    'Some entries need another look.': '入力内容を確認してください。',
    '{label}: {message}': '{label}：{message}',
    'The two entries do not match.': '2つの入力が一致しません。',
    'This could not be checked. Try again.': '確認できませんでした。もう一度お試しください。',
    'The form was not sent. What you entered is still here, so you can try again.':
      'フォームを送信できませんでした。入力内容は残っていますので、もう一度お試しください。',
  },
  pl: {
    'Some entries need another look.': 'Niektóre pola wymagają poprawy.',
    '{label}: {message}': '{label}: {message}',
    'The two entries do not match.': 'Podane wartości nie są takie same.',
    'This could not be checked. Try again.': 'Nie udało się tego sprawdzić. Spróbuj ponownie.',
    'The form was not sent. What you entered is still here, so you can try again.':
      'Formularz nie został wysłany. Wpisane dane zostały zachowane, możesz spróbować ponownie.',
  },
  pt: {
    'Some entries need another look.': 'Revise estes campos.',
    '{label}: {message}': '{label}: {message}',
    'The two entries do not match.': 'Os dois valores não coincidem.',
    'This could not be checked. Try again.': 'Não foi possível verificar. Tente novamente.',
    'The form was not sent. What you entered is still here, so you can try again.':
      'O formulário não foi enviado. Seus dados continuam aqui, e você pode tentar novamente.',
  },
  zh: {
    'Some entries need another look.': '请检查以下内容。',
    '{label}: {message}': '{label}：{message}',
    'The two entries do not match.': '两次输入不一致。',
    'This could not be checked. Try again.': '无法完成检查，请重试。',
    'The form was not sent. What you entered is still here, so you can try again.':
      '表单未能发送。您填写的内容仍在，可以重试。',
  },
} satisfies Record<string, Catalogue>;
