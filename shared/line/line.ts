import * as f from '../office/fields';
import { isTimeZone } from '../time/local-time';

export const SECTION_KINDS = { shunting: 'Zona de maniobras', canton: 'Cantón', assembly: 'Zona de montaje de vía' };
export const TRACK_STATES = {
  unballasted: 'vía desguarnecida',
  unwelded: 'vía sin soldar',
  unstressed: 'vía a falta de liberación de tensiones',
};
export const SIGNAL_KINDS = {
  deferredStop: 'Parada diferida',
  shuntingStart: 'Inicio de zona de maniobras',
  assemblyStart: 'Inicio de zona de montaje de vía',
  cantonStart: 'Inicio de cantón',
  limitWarning: 'Anuncio de velocidad reducida',
  limitStart: 'Inicio de velocidad reducida',
  limitEnd: 'Fin de velocidad reducida',
  protection: 'Protección',
  transition: 'Transición entre oficinas',
};

/** For drawings, where there is no room for the name. */
export const SIGNAL_MARKS: Record<keyof typeof SIGNAL_KINDS, string> = {
  deferredStop: 'D',
  shuntingStart: 'M',
  assemblyStart: 'Z',
  cantonStart: 'C',
  limitWarning: 'A',
  limitStart: 'V',
  limitEnd: 'F',
  protection: 'P',
  transition: 'T',
};

const span = { from: f.pk('PK inicio'), to: f.pk('PK fin') };
const stretch = { track: f.track(), ...span };
const point = { track: f.track(), pk: f.pk('PK') };

export const sectionFields = { name: f.text('Nombre'), kind: f.choice('Tipo', SECTION_KINDS), ...stretch };

export const lineFields = {
  sections: f.rows('Secciones', sectionFields),
  sidings: f.rows('Vías de apartado', {
    place: f.zone('Dependencia'),
    number: f.integer('Nº de vía', 1, 99),
    lengthM: f.integer('Longitud útil (m)', 1, 5000),
  }),
  turnouts: f.rows('Desvíos', { number: f.text('Nº'), place: f.zone('Dependencia'), ...point }),
  tunnels: f.rows('Túneles', { name: f.text('Nombre'), ...span }),
  gradients: f.rows('Declividades', { ...span, permille: f.decimal('Milésimas (+ sube con el pk)', -100, 100) }),
  trackStates: f.rows('Estado de la vía', { ...stretch, state: f.choice('Estado', TRACK_STATES) }),
  speedLimits: f.rows('Limitaciones temporales', { ...stretch, kmh: f.speed('km/h') }),
  stopSignals: f.rows('Señales de parada', point),
  derailers: f.rows('Calces descarriladores', point),
  accessPoints: f.rows('Accesos de vehículos mixtos', { name: f.text('Nombre'), ...point }),
  transitions: f.rows('Transiciones', { office: f.text('Oficina colateral'), ...point }),
  signals: f.rows('Señales fijas', {
    kind: f.choice('Señal', SIGNAL_KINDS),
    ...point,
    facing: f.choice('Para trenes hacia', { up: 'pk creciente', down: 'pk decreciente' }),
  }),
};

export type Line = f.Values<typeof lineFields>;
export type Section = Line['sections'][number];
export type Turnout = Line['turnouts'][number];
export type FixedSignal = Line['signals'][number];

export const EMPTY_LINE: Line = f.objectOf(lineFields).parse({});

const timeZone = f.text('Zona horaria');

export const officeFields = {
  name: f.text('Nombre de la oficina'),
  digit: f.integer('Cifra de la oficina (§4.1)', 1, 9),
  latitude: f.decimal('Latitud', -90, 90),
  longitude: f.decimal('Longitud (negativa al oeste)', -180, 180),
  timeZone: f.withDefault(
    { ...timeZone, schema: timeZone.schema.refine(isTimeZone, 'No es una zona horaria, como Europe/Madrid.') },
    'Europe/Madrid',
  ),
  opens: f.optional(f.time('Abre a las (vacío: 24 horas)')),
  closes: f.optional(f.time('Cierra a las')),
};
export type OfficeProfile = f.Values<typeof officeFields>;

export const turnoutId = ({ place, number }: Pick<Turnout, 'place' | 'number'>): string => `${place}/${number}`;
export const sayTurnout = ({ place, number }: Pick<Turnout, 'place' | 'number'>): string =>
  `desvío nº ${number} de ${place}`;
