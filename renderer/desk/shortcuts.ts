import type { ActName } from '#shared/office/catalogue';

/** The calls that come most often, a letter each. */
export const ACT_KEYS: Record<string, ActName> = {
  m: 'T.01',
  l: 'T.03',
  t: 'T.10',
  b: 'T.13',
  p: 'T.08',
  e: 'T.16',
  d: 'T.17',
};

export const OTHER_KEYS: [keys: string, does: string][] = [
  ['1 … 9', 'El siguiente telefonema de esa línea de la lista'],
  ['F2 o N', 'Nueva llamada, sin perder el formulario abierto'],
  ['F4', 'Volver a un formulario en espera'],
  ['F9', 'Emergencia: a quién llamar, y retener las concesiones'],
  ['Intro', 'Anotar o cursar'],
  ['R', 'Dar la repetición por correcta'],
  ['Esc', 'Dejar el formulario o la repetición en espera'],
  ['+ − 0 ← →', 'Acercar, alejar y mover el panel'],
  ['F1', 'El manual'],
  ['?', 'Esta lista'],
];
