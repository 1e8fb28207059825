import { fold } from '../language/spanish';
import { sectionFields } from '../line/line';
import * as f from '../office/fields';
import { credentialFields, FUNCTIONS, personFields } from '../people/person';
import { lacking, planFields } from '../programme/item';
import { elementFault, elementFields } from '../signalling/installation';
import { AIR_BRAKES, DEAD_MAN, vehicleFields } from '../trains/vehicle';
import { type Column, NO, YES } from './cells';
import type { List } from './list';

export const column = (...titles: string[]): Column => ({ titles });
export const measured = (unit: string, ...titles: string[]): Column => ({
  unit,
  titles: titles.flatMap((title) => [`${title} (${unit})`, title]),
});
const keyFrom =
  (...names: string[]) =>
  (row: f.Typed): string =>
    names.map((name) => fold(String(row[name] ?? ''))).join('\n');

const TRACK_COLUMN: Column = {
  titles: ['Vía', 'Vías', 'Nº de vía'],
  synonyms: { 1: ['vía 1', 'v1', 'I'], 2: ['vía 2', 'v2', 'II'] },
};
const FROM_COLUMN = column('PK inicio', 'PK inicial', 'PK de inicio', 'PK origen', 'PK desde', 'Desde el pk', 'Desde');
const TO_COLUMN = column('PK fin', 'PK final', 'PK de fin', 'PK destino', 'PK hasta', 'Hasta el pk', 'Hasta');
const COMPANY_COLUMN = column('Empresa', 'Empresa / UTE', 'UTE', 'Contratista', 'Empresa propietaria');

const phone = f.text('Teléfono');

export const personRowFields = {
  name: personFields.name,
  company: personFields.company,
  function: f.optional(
    f.choice('Función', { ...FUNCTIONS, operationsHead: 'Jefe de operaciones', supervisor: 'Supervisor de desvíos' }),
  ),
  number: credentialFields.number,
  issued: f.optional(credentialFields.issued),
  phone: f.optional({
    ...phone,
    schema: phone.schema.overwrite((typed) =>
      /^[\d .,()+-]+$/.test(typed) && typed.length < 18 ? typed.replace(/[^\d+]/g, '') : typed,
    ),
  }),
};

const people: List = {
  title: 'Personal',
  fields: personRowFields,
  columns: {
    name: column('Nombre', 'Nombre y apellidos', 'Nombre completo', 'Persona', 'Agente'),
    company: COMPANY_COLUMN,
    function: {
      titles: ['Función', 'Categoría', 'Categoría autorizada', 'Habilitación', 'Puesto', 'Cargo'],
      synonyms: {
        chief: ['Jefa de circulación', 'Jefe de circulación de construcción', 'Jefe circulación'],
        driver: ['Maquinista de construcción'],
        operator: [
          'Operador',
          'Operadora',
          'Operadora de maquinaria',
          'Operador de maquinaria de construcción',
          'Operador de maquinaria de vía',
        ],
        foreman: ['Encargado', 'Encargada', 'Encargada de trabajos', 'Encargado de trabajos de construcción'],
        testChief: ['Jefa operativa de pruebas', 'Jefe de pruebas', 'Jefa de pruebas'],
        operationsHead: ['Jefa de operaciones'],
        supervisor: ['Supervisora de desvíos', 'Supervisor', 'Supervisora'],
      },
    },
    number: column('Credencial', 'Nº de credencial', 'Credencial nº', 'Nº credencial', 'Número de credencial'),
    issued: column('Fecha de emisión', 'Fecha emisión', 'Emisión', 'F. emisión', 'Fecha de expedición'),
    phone: column('Teléfono', 'Tel.', 'Tfno.', 'Tlf', 'Móvil'),
  },
  expected: ['function', 'issued'],
  keyOf: keyFrom('name', 'company', 'function', 'issued'),
  check(row) {
    const needsCredential = Object.hasOwn(FUNCTIONS, String(row.function));
    if (needsCredential && !row.issued) return ['issued', 'Falta la fecha de emisión de la habilitación.'];
    return !row.function && (row.issued || row.number)
      ? ['function', 'Falta la función de la habilitación.']
      : undefined;
  },
  rowsOf: (state) =>
    state.people.flatMap(({ credentials, ...person }) => {
      // A revoked credential is left out, or importing the list elsewhere would bring it back.
      const roles: f.Typed[] = [
        ...credentials.filter(({ revoked }) => !revoked).map((held) => ({ ...held })),
        ...(person.operationsHead ? [{ function: 'operationsHead' }] : []),
      ];
      return (roles.length ? roles : [{}]).map((role) => ({ ...person, ...role }));
    }),
};

const answered = (label: string): f.Field<ReturnType<typeof f.either>['schema']> => ({
  ...f.either(label, 'Sí', 'No'),
  control: 'flag',
});

export const vehicleRowFields = {
  id: vehicleFields.id,
  kind: vehicleFields.kind,
  company: vehicleFields.company,
  lengthM: vehicleFields.lengthM,
  tareT: vehicleFields.tareT,
  loadT: vehicleFields.loadT,
  brakedT: vehicleFields.brakedT,
  maxKmh: vehicleFields.maxKmh,
  airBrake: f.choice('Freno automático', { ...AIR_BRAKES, on: 'Sí', none: 'No' }),
  parkingBrake: answered('Freno de estacionamiento'),
  deadMan: f.choice('Hombre muerto', DEAD_MAN),
  recorder: answered('Registrador'),
  special: f.optional(answered('Especial')),
};

const vehicles: List = {
  title: 'Vehículos',
  fields: vehicleRowFields,
  columns: {
    id: column('Identificación', 'Vehículo', 'Matrícula', 'Id', 'Identificador', 'Código'),
    kind: {
      titles: ['Tipo', 'Tipo de vehículo'],
      synonyms: { machine: ['Máquina', 'Maquinaria de construcción', 'Maquinaria de vía'] },
    },
    company: COMPANY_COLUMN,
    lengthM: measured('m', 'Longitud', 'Longitud total'),
    tareT: measured('t', 'Tara'),
    loadT: measured('t', 'Carga'),
    brakedT: measured('t', 'Masa frenada', 'Peso freno'),
    maxKmh: measured('km/h', 'Velocidad máxima', 'Vel. máx.', 'V. máx.', 'Velocidad'),
    airBrake: {
      titles: ['Freno automático'],
      synonyms: { on: [...YES, AIR_BRAKES.on], none: [...NO, AIR_BRAKES.none], isolated: ['Anulado'] },
    },
    parkingBrake: column('Freno de estacionamiento', 'Freno estacionamiento', 'Freno de mano'),
    deadMan: { titles: ['Hombre muerto'], synonyms: { fitted: YES, none: NO, throttle: ['Acelerador inestable'] } },
    recorder: column('Registrador', 'Registrador de velocidad', 'Tacógrafo'),
    special: column('Especial', 'Vehículo especial'),
  },
  expected: ['loadT'],
  keyOf: keyFrom('id'),
  rowsOf: (state) => state.vehicles.map((vehicle) => ({ ...vehicle })),
};

const sections: List = {
  title: 'Secciones',
  fields: sectionFields,
  columns: {
    name: column('Nombre', 'Sección', 'Denominación'),
    kind: {
      titles: ['Tipo', 'Tipo de sección'],
      synonyms: {
        shunting: ['Maniobras', 'Base de trabajos', 'Cargadero'],
        assembly: ['Zona de montaje', 'Montaje', 'Montaje de vía', 'ZMV'],
      },
    },
    track: TRACK_COLUMN,
    from: FROM_COLUMN,
    to: TO_COLUMN,
  },
  keyOf: keyFrom('track', 'from'),
  check: ({ from, to }) =>
    Number(from) < Number(to) ? undefined : ['to', 'El pk final debe ser mayor que el inicial.'],
  rowsOf: (state) => state.line.sections,
};

const programme: List = {
  title: 'Programa',
  fields: planFields,
  columns: {
    kind: {
      titles: ['Tipo'],
      synonyms: {
        train: ['Circulación'],
        works: ['Trabajo'],
        blocked: ['EVB', 'Entrega de vía bloqueada'],
        turnout: ['Desvío', 'Desvíos'],
      },
    },
    company: COMPANY_COLUMN,
    day: column('Fecha', 'Día'),
    start: column('Hora de inicio', 'Hora inicio', 'Inicio'),
    end: column('Hora de fin', 'Hora fin', 'Fin'),
    tracks: TRACK_COLUMN,
    from: FROM_COLUMN,
    to: TO_COLUMN,
    trains: column('Trenes', 'Tren'),
    compatible: column('Compatibles', 'Compatible'),
    place: column('Dependencia'),
    turnouts: column('Desvíos', 'Desvío'),
    position: column('Posición'),
    responsible: column('Responsable', 'Encargado'),
    description: column('Descripción', 'Trabajos', 'Actividad'),
  },
  keyOf: keyFrom('kind', 'company', 'day', 'start', 'tracks', 'from', 'to', 'trains', 'place', 'turnouts'),
  check: lacking,
  rowsOf: (state) =>
    state.programme
      .filter(({ cancelled }) => !cancelled)
      .map((item) =>
        item.kind === 'turnout' ? { ...item, tracks: undefined, from: undefined, to: undefined } : { ...item },
      ),
};

const signalling: List = {
  title: 'Señalización',
  fields: elementFields,
  columns: {
    id: column('Nombre', 'Denominación'),
    kind: {
      titles: ['Elemento', 'Tipo'],
      synonyms: {
        entry: ['Entrada'],
        exit: ['Salida'],
        distant: ['Avanzada'],
        intermediate: ['Intermedia'],
        pca: ['PCA'],
        shunt: ['Señal de maniobra', 'Señal de retroceso'],
        board: ['Pantalla'],
        circuit: ['Circuito', 'CV'],
        fouling: ['Piquete de entrevía'],
        signalBalise: ['Baliza de pie'],
      },
    },
    track: column('Vía'),
    pk: column('PK', 'PK inicio'),
    to: TO_COLUMN,
    facing: {
      titles: ['Sentido'],
      synonyms: { up: ['creciente', 'ascendente'], down: ['decreciente', 'descendente'] },
    },
    signal: column('Señal', 'De la señal'),
    status: { titles: ['Estado'], synonyms: { off: ['No en servicio'], test: ['Pruebas'] } },
  },
  keyOf: keyFrom('id'),
  check: elementFault,
  rowsOf: (state) => state.elements.map((element) => ({ ...element })),
};

export const LISTS = { people, vehicles, sections, programme, signalling };
export type ListName = keyof typeof LISTS;

export const isListName = (name: unknown): name is ListName => typeof name === 'string' && Object.hasOwn(LISTS, name);
