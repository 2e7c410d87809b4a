import { createTheme, type CSSVariablesResolver } from '@mantine/core';

const SANS = '"Hiragino Sans", "BIZ UDPGothic", "Noto Sans JP", "Noto Sans CJK JP", Meiryo, system-ui, sans-serif';

export const theme = createTheme({
  primaryColor: 'navy',
  primaryShade: 7,
  colors: {
    // prettier-ignore
    navy: ['#eef3fa', '#dbe5f3', '#b6c9e6', '#8fabd7', '#6a8fc7', '#4a74b2', '#345d99', '#24487a', '#1b3860', '#142a49'],
    // prettier-ignore
    red: ['#fdf0ef', '#fadcd9', '#f3b6b0', '#ea8d85', '#df665c', '#d0463b', '#b3261e', '#a11f18', '#871913', '#6b130e'],
  },
  black: '#1c2430',
  fontFamily: SANS,
  fontSizes: { xs: '0.75rem', sm: '0.8125rem', md: '0.875rem', lg: '1rem', xl: '1.125rem' },
  headings: {
    fontFamily: SANS,
    sizes: { h1: { fontSize: '1.25rem' }, h2: { fontSize: '1rem' }, h3: { fontSize: '0.875rem' } },
  },
  defaultRadius: 'sm',
  cursorType: 'pointer',
  respectReducedMotion: true,
  components: {
    Modal: { defaultProps: { size: 'lg', closeOnClickOutside: false }, styles: { title: { fontWeight: 700 } } },
    Paper: { defaultProps: { withBorder: true } },
    Table: { defaultProps: { verticalSpacing: 6, fz: 'sm' } },
    Tooltip: { defaultProps: { multiline: true, maw: 360, events: { hover: true, focus: true, touch: true } } },
  },
});

/** Mantine's own greys are too light for 4.5:1. */
export const colourVariables: CSSVariablesResolver = () => ({
  variables: {},
  dark: {},
  light: {
    '--mantine-color-dimmed': '#566070',
    '--mantine-color-placeholder': '#6a7382',
    '--mantine-color-error': '#a11f18',
  },
});
