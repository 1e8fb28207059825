import type { Field, Typed } from '#shared/office/fields';
import { byId } from '#shared/office/ids';
import { blockFields } from '#shared/signalling/block/layout';
import type { RecordedStep } from '#shared/signalling/block/run';
import { signallingFields } from '#shared/signalling/installation';
import { reviewInstallation, sayResult } from '#shared/signalling/review/review';
import { LEVELS, WORDINGS } from '#shared/signalling/review/survey';
import { dateAndTime } from '#shared/time/local-time';
import { pairsOf } from './field-tables';
import { type DocumentMaker, found } from './maker';
import { grid, heading, particulars, RED, remark, signatureBoxes, subheading } from './pdf';

export const blockRunDocument: DocumentMaker = ({ register, state, id }) => {
  const run = found(byId(state.blockRuns, Number(id)), 'No existe esa prueba.');
  const entry = found(register.entry(run.id), 'No se puede leer el asiento de esa prueba.');
  const layout = entry.data.layout as Typed;
  const options = Object.entries<Field>(blockFields).filter(([, field]) => field.when?.(layout, state) ?? true);
  return {
    title: 'Acta de prueba de bloqueo',
    foot: `Asiento ${run.id} · modelo según NAS 818`,
    content: [
      heading(`Acta de prueba: ${run.title}`),
      particulars([
        ['Consigna de pruebas', `nº ${byId(state.consignas, run.consigna)?.number}`],
        ['Fecha', dateAndTime(entry.at)],
        ['La realiza', entry.recipient?.name],
        ['Diferencias', run.differences],
      ]),
      remark(`Observaciones: ${entry.data.remarks ?? 'ninguna.'}`),
      subheading('Bloqueo probado'),
      particulars(pairsOf(Object.fromEntries(options), layout)),
      subheading('Pasos'),
      grid(
        [
          ['Nº', 16],
          ['Acción', 110],
          ['Debía cambiar', '*'],
          ['La instalación', 130],
        ],
        (entry.detail as RecordedStep[]).map(({ event, expected, compared, differences }, index) => [
          String(index + 1),
          event,
          { text: expected.join('\n') || 'Nada.', fontSize: 8 },
          differences.length
            ? {
                text: differences.map((it) => `${it.label}: mostró «${it.shown}», no «${it.expected}».`).join('\n'),
                color: RED,
              }
            : compared
              ? 'Coincide'
              : 'Sin comparar',
        ]),
      ),
      signatureBoxes(['Quien realiza la prueba', 'El jefe de circulación']),
    ],
  };
};

export const reviewDocument: DocumentMaker = ({ state, id, printedAt }) => {
  const wording = id === 'proposed' ? id : 'current';
  const { enabled: _, ...settings } = signallingFields;
  return {
    title: 'Revisión de la señalización instalada',
    landscape: true,
    foot: `${dateAndTime(printedAt)} · NAS 811 y ${WORDINGS[wording]}`,
    content: [
      heading('Revisión de la señalización instalada'),
      particulars(pairsOf(settings, state.signalling)),
      subheading('Comprobaciones'),
      grid(
        [
          ['Resultado', 52],
          ['Exigencia', 74],
          ['Elemento', 100],
          ['Regla', '*'],
          ['Medido', 55],
          ['Pedido', 130],
          ['Fuente', 120],
        ],
        reviewInstallation(state, wording).map((it) => [
          { text: sayResult(it), color: it.met === false ? RED : undefined },
          LEVELS[it.level],
          it.subject,
          it.rule,
          it.measured,
          it.required,
          it.source,
        ]),
      ),
    ],
  };
};
