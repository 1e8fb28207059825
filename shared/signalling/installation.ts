import type { Pk } from '../line/pk';
import * as f from '../office/fields';
import type { State } from '../office/state';

export const BLOCK_TYPES = {
  BAU: 'BAU',
  BAD: 'BAD',
  BAB: 'BAB',
  BLAU: 'BLAU',
  BLAD: 'BLAD',
  BLAB: 'BLAB',
  BCA: 'BCA / BSL',
};

export const signallingFields = {
  enabled: f.flag('Usar las pruebas de señalización en esta oficina'),
  lineType: f.withDefault(
    f.choice('Tipo de línea', { highSpeed: 'Alta velocidad', conventional: 'Convencional' }),
    'highSpeed',
  ),
  block: f.withDefault(f.choice('Bloqueo', BLOCK_TYPES), 'BCA'),
  asfaMode: f.withDefault(f.choice('Modo ASFA', { AV: 'AV', CONV: 'CONV o ancho mixto', RAM: 'RAM' }), 'AV'),
  overlapM: f.optional(f.integer('Deslizamiento del proyecto (m), si es otro', 0, 2000)),
  sidingM: f.optional(f.integer('Longitud útil exigida (m)', 1, 3000)),
};
export type Signalling = f.Values<typeof signallingFields>;

const SIGNALS = {
  entry: 'Señal de entrada',
  exit: 'Señal de salida',
  distant: 'Señal avanzada',
  intermediate: 'Señal intermedia',
  pca: 'Señal de PCA',
  shunt: 'Señal de maniobra o retroceso',
};
const BALISES = {
  advanceBalise: 'Baliza previa',
  signalBalise: 'Baliza de señal',
  l7: 'Baliza L7',
  modeBalise: 'Baliza de cambio de modo',
};

export const ELEMENT_KINDS = {
  ...SIGNALS,
  board: 'Pantalla ERTMS',
  circuit: 'Circuito de vía',
  toe: 'Punta de aguja',
  fouling: 'Piquete',
  derailer: 'Calce',
  buffer: 'Topera',
  gaugeChanger: 'Cambiador de ancho',
  ...BALISES,
};
export type ElementKind = keyof typeof ELEMENT_KINDS;
export const STATUSES = { off: 'Fuera de servicio', test: 'En pruebas', service: 'En servicio' };

export const isSignal = (kind: unknown): boolean => Object.hasOwn(SIGNALS, String(kind));
export const isBalise = (kind: unknown): boolean => Object.hasOwn(BALISES, String(kind));
const hasLength = (kind: unknown): boolean => kind === 'circuit' || kind === 'gaugeChanger';
const belongsToSignal = (kind: unknown): boolean => kind === 'advanceBalise' || kind === 'signalBalise';

export const elementFields = {
  id: f.text('Nombre'),
  kind: f.choice('Elemento', ELEMENT_KINDS),
  track: f.integer('Vía', 1, 99),
  pk: f.pk('PK'),
  to: { ...f.optional(f.pk('PK fin')), when: ({ kind }: f.Typed) => hasLength(kind) },
  facing: {
    ...f.optional(f.choice('Lo encuentra un tren hacia', { up: 'pk creciente', down: 'pk decreciente' })),
    when: ({ kind }: f.Typed) => !hasLength(kind),
  },
  signal: { ...f.optional(f.text('De la señal')), when: ({ kind }: f.Typed) => belongsToSignal(kind) },
  status: f.withDefault(f.choice('Estado', STATUSES), 'off'),
};

/** Something installed. A toe or a fouling point faces the trains that run over it towards its turnout. */
export interface Element extends f.Values<typeof elementFields> {
  /** How it was found, while it is dark or doubtful. */
  doubt?: string;
}

export function elementFault({
  kind,
  pk,
  to,
  facing,
  signal,
}: Partial<Element>): [field: string, message: string] | undefined {
  if (hasLength(kind))
    return to !== undefined && to > (pk ?? to) ? undefined : ['to', 'Necesita un pk final mayor que el inicial.'];
  if (!facing) return ['facing', 'Falta el sentido.'];
  return belongsToSignal(kind) && !signal ? ['signal', 'Falta el nombre de su señal.'] : undefined;
}

export const sayElement = ({ kind, id }: Element): string => `${ELEMENT_KINDS[kind]} ${id}`;

/** NAS 818 §4: a distant signal has a stop aspect only in automatic block. */
export const canShowStop = ({ signalling }: State, { kind }: Element): boolean =>
  kind === 'board' || (isSignal(kind) && (kind !== 'distant' || signalling.block.startsWith('BA')));

/** The signals that trains are meant to obey or to test, and that can show stop. */
export const workingStopSignals = (state: State): (Element & { pk: Pk })[] =>
  state.signalling.enabled
    ? state.elements.filter((element) => element.status !== 'off' && canShowStop(state, element))
    : [];
