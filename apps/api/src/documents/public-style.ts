import { createHash } from 'node:crypto';

/** The web app's look, for a page that loads nothing. */
export const STYLE = `
  * { box-sizing: border-box }
  body { max-width: 42rem; margin: 0 auto; padding: 1rem; background: #f4f6f9; color: #1c2430; overflow-wrap: anywhere;
    font: 15px/1.6 "Hiragino Sans", "BIZ UDPGothic", "Noto Sans JP", "Noto Sans CJK JP", Meiryo, system-ui, sans-serif }
  header { display: flex; align-items: center; gap: .5rem; margin: .25rem 0 .75rem; font-size: 1rem; font-weight: 700 }
  main { padding: 1.25rem; border: 1px solid #dde2e9; border-radius: 4px; background: #fff }
  footer { padding: 1rem 0; color: #566070; font-size: .75rem }
  h1 { margin: 0; font-size: 1.25rem; line-height: 1.4 }
  h2 { margin: 1.5rem 0 0; padding-top: 1rem; border-top: 1px solid #dde2e9; font-size: 1rem }
  p { margin: .75rem 0 0 }
  [lang=en] { display: block; font-size: .75rem; font-weight: 400; color: #566070 }
  .good, .bad { position: relative; padding: .75rem .75rem .75rem 2.5rem; border-left: 4px solid; border-radius: 4px; font-weight: 700 }
  .good { color: #1b6538; background: #e9f6ee } .bad { color: #a11f18; background: #fdf0ef }
  .good > svg, .bad > svg { position: absolute; top: .85rem; left: .7rem }
  form { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(16rem, 100%), 1fr)); gap: .75rem 1rem; margin-top: 1rem }
  label { font-size: .875rem; font-weight: 600 }
  label > [lang=en] { margin-bottom: 2px }
  input, select { width: 100%; height: 2.5rem; padding: 0 .625rem; border: 1px solid #868e96; border-radius: 4px; background: #fff; color: inherit;
    font: inherit; font-size: 1rem; font-weight: 400 }
  button { grid-column: 1 / -1; justify-self: end; padding: .5rem 1.25rem; border: 0; border-radius: 4px; background: #24487a; color: #fff;
    font: inherit; font-weight: 600; cursor: pointer }
  button > [lang=en] { display: inline; margin-left: .5em; color: inherit }
  :focus-visible { outline: 2px solid #24487a; outline-offset: 2px }
  code { display: block; margin-top: .5rem; padding: .5rem; border-radius: 4px; background: #f4f6f9; font-size: .8125rem; user-select: all }`;

/** No script, nothing fetched, and no style but the one above. */
export const PUBLIC_PAGE_POLICY = [
  ...['default-src', 'base-uri', 'frame-ancestors'].map((name) => `${name} 'none'`),
  "form-action 'self'",
  `style-src 'sha256-${createHash('sha256').update(STYLE).digest('base64')}'`,
].join('; ');

const strokes = (path: string, colour: string): string =>
  `<path d="${path}" fill="none" stroke="${colour}" stroke-width="2" stroke-linecap="round" stroke-linejoin="round"/>`;
const shape = (path: string): string =>
  `<svg width="20" height="20" viewBox="0 0 20 20" aria-hidden="true">${strokes(path, 'currentColor')}</svg>`;

export const SHAPES = { good: shape('M3 11l5 5 9-11'), bad: shape('M4 4l12 12M16 4L4 16') };

export const MARK = `<svg width="24" height="24" viewBox="0 0 32 32" aria-hidden="true">
  <rect width="32" height="32" rx="6" fill="#24487a"/>${strokes('M8 25V7h16v18M8 13h16M8 19h16M8 25l16-6M5 25h22', '#fff')}</svg>`;
