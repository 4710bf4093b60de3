import { createTheme, type CSSVariablesResolver } from '@mantine/core';

export const theme = createTheme({
  primaryColor: 'canopy',
  primaryShade: { light: 8, dark: 7 },
  colors: {
    canopy: [
      '#ecf9f1',
      '#d8f1e3',
      '#aee2c5',
      '#81d2a4',
      '#5cc489',
      '#40b574',
      '#2c9a5f',
      '#217d4f',
      '#1b6b45',
      '#125234',
    ],
  },
  defaultRadius: 'md',
  cursorType: 'pointer',
  respectReducedMotion: true,
  headings: { fontWeight: '650' },
  components: {
    Modal: { defaultProps: { centered: true, closeButtonProps: { 'aria-label': 'Close' } } },
    Notification: { defaultProps: { closeButtonProps: { 'aria-label': 'Dismiss' } } },
    Checkbox: { defaultProps: { radius: 'sm' } },
    Badge: { defaultProps: { variant: 'light', tt: 'none' } },
  },
});

/** The library's own greys and reds fall short of WCAG's 4.5:1 as text. */
export const cssVariables: CSSVariablesResolver = () => ({
  variables: {},
  light: {
    '--canopy-page': '#f5f7f6',
    '--mantine-color-dimmed': '#5a6460',
    '--mantine-color-placeholder': '#68726e',
    '--mantine-color-error': '#b42318',
    '--mantine-color-red-filled': '#c92a2a',
    '--mantine-color-red-filled-hover': '#b02323',
    '--mantine-color-red-text': '#b42318',
    '--mantine-color-red-outline': '#b42318',
    '--mantine-color-red-light-color': '#a61e14',
    '--mantine-color-yellow-light-color': '#7a4b00',
    '--mantine-color-gray-light-color': '#454d4a',
    '--mantine-color-canopy-light-color': '#125234',
  },
  dark: {
    '--canopy-page': '#1a1b1a',
    '--mantine-color-text': '#e6e9e7',
    '--mantine-color-dimmed': '#a9b1ad',
    '--mantine-color-placeholder': '#9aa39f',
    '--mantine-color-error': '#ff9b92',
    '--mantine-color-red-filled': '#c92a2a',
  },
});
