export function applySavedTheme(): void {
  const theme = localStorage.getItem('theme');
  if (theme) document.documentElement.dataset.theme = theme;
}

export function switchTheme(): void {
  const current =
    localStorage.getItem('theme') ?? (matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light');
  localStorage.setItem('theme', current === 'dark' ? 'light' : 'dark');
  applySavedTheme();
}

/**
 * Text drawn before its typeface arrives is laid out again, and a button that moves between press and release loses
 * the click. If the typeface cannot be had, the system's will do.
 */
export async function loadTypeface(): Promise<void> {
  await document.fonts.load('1em "Inter Variable"').catch(() => undefined);
}
