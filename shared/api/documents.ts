/** The PDFs that the office prints, with the name that each is saved under. */
export const DOCUMENTS = {
  contingency: 'hoja-de-contingencia',
};
export type DocumentName = keyof typeof DOCUMENTS;
