import type { ReactNode } from 'react';
import type { Answer } from '../../api/types.js';
import { useT } from '../../language/language.js';
import { linkTo, type LinkPage } from '../links.js';
import { SecretDialog } from '../secret-dialog.js';

interface Props {
  readonly title: string;
  readonly page: LinkPage;
  readonly issued: Answer<'issuePasswordReset'>;
  readonly to: { readonly name: string; readonly email: string };
  readonly onClose: () => void;
}

export function LinkDialog({ page, issued, to: { name, email }, ...dialog }: Props): ReactNode {
  return (
    <SecretDialog {...dialog} secret={location.origin + linkTo(page, issued.token)} expiresAt={issued.expiresAt}>
      {useT()(
        `このリンクを ${name}（${email}）に渡してください。メールは送信されません。リンクを開いた人がパスワードを決められるため、本人だけに届く方法で渡してください。`,
        `Hand this link to ${name} (${email}); no mail is sent. Whoever opens it chooses the password, so let nobody else see it.`,
      )}
    </SecretDialog>
  );
}
