import type { Answer } from '../../api/types.js';
import type { Translate } from '../../language/language.js';
import type { Issued } from '../issue-dialog.js';
import { linkTo, type LinkPage } from '../links.js';

const TITLES = {
  '/invitation': { ja: '招待リンク', en: 'Invitation link' },
  '/reset-password': { ja: '再設定リンク', en: 'Reset link' },
};

export function issuedLink(
  page: LinkPage,
  { token, expiresAt }: Answer<'issuePasswordReset'>,
  { name, email }: { name: string; email: string },
  t: Translate,
): Issued {
  return {
    title: t(TITLES[page]),
    secret: location.origin + linkTo(page, token),
    expiresAt,
    advice: t(
      `このリンクを ${name}（${email}）に渡してください。メールは送信されません。リンクを開いた人がパスワードを決められるため、本人だけに届く方法で渡してください。`,
      `Hand this link to ${name} (${email}); no mail is sent. Whoever opens it chooses the password, so let nobody else see it.`,
    ),
  };
}
