/** The PDFs that the office prints, with the name that each is saved under. */
export const DOCUMENTS = {
  contingency: 'hoja-de-contingencia',
  diagram: 'diagrama-de-vias',
  credential: 'credencial',
  acta: 'acta',
  train: 'documento-de-tren',
  handover: 'relevo',
  aviso: 'aviso',
  consigna: 'consigna',
  visit: 'visita-de-seguridad',
  graph: 'grafico',
  day: 'parte-del-dia',
  blockRun: 'prueba-de-bloqueo',
  review: 'revision-de-senalizacion',
};
export type DocumentName = keyof typeof DOCUMENTS;
