import * as f from '../office/fields';

export const EXPORT_FORMATS = {
  pdf: 'PDF, para imprimir y sellar',
  xlsx: 'Excel (XLSX)',
  csv: 'CSV',
  jsonl: 'JSON Lines, verificable',
};

export const exportFields = {
  format: f.choice('Formato', EXPORT_FORMATS),
  from: f.optional(f.date('Desde el día')),
  to: f.optional(f.date('Hasta el día')),
};

export const printedSealFields = { entries: f.integer('Asientos sellados', 1, 1e9), fingerprint: f.text('Huella') };

export const periodFields = { from: f.date('Desde el día'), to: f.date('Hasta el día') };
