import { notifications } from '@mantine/notifications';
import type { Translate } from '../language/language.js';

/** Confirms in passing that something was recorded. */
export function announce(message: string): void {
  notifications.show({ message, role: 'status', withBorder: true, withCloseButton: false, autoClose: 3500 });
}

/** For a failure that has no form to stand in. It stays until it is closed. */
export function announceFailure(message: string, t: Translate): void {
  notifications.show({
    title: t('実行できませんでした', 'That did not work'),
    message,
    color: 'red',
    withBorder: true,
    autoClose: false,
    closeButtonProps: { 'aria-label': t('閉じる', 'Close') },
  });
}
