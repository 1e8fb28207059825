/** The PDFs that the office prints, with the name that each is saved under. */
export const DOCUMENTS = {
  contingency: 'hoja-de-contingencia',
  diagram: 'diagrama-de-vias',
  credential: 'credencial',
  acta: 'acta',
  train: 'documento-de-tren',
};
export type DocumentName = keyof typeof DOCUMENTS;
