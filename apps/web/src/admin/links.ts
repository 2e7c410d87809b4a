export type LinkPage = '/invitation' | '/reset-password';

/** The token stands in the fragment, which a browser never sends, so that no proxy logs it. */
export const linkTo = (page: LinkPage, token: string): string => `${page}#token=${encodeURIComponent(token)}`;

/** From a fragment, a whole link or the token alone, however a mail program or an input method has treated it. */
export function tokenIn(text: string): string {
  const plain = text.normalize('NFKC').replace(/\s/g, '');
  return /shinsa_[\w-]+/.exec(plain.split('#').at(-1) ?? '')?.[0] ?? plain.replace(/^#(token=)?/, '');
}
