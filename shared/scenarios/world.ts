import { z } from 'zod';
import { lineFields, officeFields } from '../line/line';
import { defineAct, note } from '../office/act';
import { type Effect, put, set } from '../office/effects';
import * as f from '../office/fields';
import { credentialFields, personFields } from '../people/person';
import { newTrain } from '../trains/train';
import { vehicleFields } from '../trains/vehicle';

const { tareT, ...vehicleBesidesTare } = vehicleFields;

/** An office as a scenario describes it. */
export const worldFields = {
  office: f.group('office', officeFields),
  line: f.group('line', lineFields),
  people: f.rows('people', {
    id: f.person('id'),
    ...personFields,
    credentials: f.rows('credentials', credentialFields),
  }),
  vehicles: f.rows('vehicles', {
    ...vehicleBesidesTare,
    massT: { ...tareT, label: 'massT' },
    doubleCoupling: f.flag('doubleCoupling', true),
    inspected: f.flag('inspected'),
  }),
  trains: f.rows('trains', { code: f.train('code'), vehicles: f.vehicles('vehicles'), test: f.flag('test') }),
};
export type World = f.Values<typeof worldFields>;

function furnish(world: World, seq: number, day: string): Effect[] {
  return [
    set({ office: world.office, line: world.line, edition: { number: 1, day } }),
    ...world.people.map((person) => put('people', { ...person, exams: [], suspended: false })),
    ...world.vehicles.map(({ massT, inspected, ...vehicle }) =>
      put('vehicles', {
        ...vehicle,
        tareT: massT - vehicle.loadT,
        defects: [],
        acta: inspected ? { seq, date: day, fit: true } : null,
      }),
    ),
    ...world.trains.map(({ code, vehicles, test }) => put('trains', { ...newTrain(code, vehicles), test })),
  ];
}

/** The first entry of every register. A drill is marked as one here, for ever. */
export const openRegister = defineAct(
  note('Apertura del registro', null, [], {
    id: f.hidden('id', z.uuid()),
    drill: f.flag('drill'),
    world: f.optional(f.group('world', worldFields)),
  }),
  ({ origin, day }, { id, drill, world }) => ({
    text: drill ? 'Se abre un registro de SIMULACRO, sin valor para la circulación' : 'Se abre el registro',
    effects: [set({ register: { id, drill }, openedOn: day }), ...(world ? furnish(world, origin.seq, day) : [])],
  }),
);
