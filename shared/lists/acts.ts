import { fold } from '../language/spanish';
import { defineAct, note } from '../office/act';
import { put } from '../office/effects';
import * as f from '../office/fields';
import type { Finding } from '../office/findings';
import { checkIssue, newPerson, withCredential } from '../people/acts';
import { idFromName, type Person } from '../people/person';
import { storeVehicles } from '../trains/fleet-acts';
import type { Vehicle } from '../trains/vehicle';
import { personRowFields, vehicleRowFields } from './catalogue';

export const differs = (a: unknown, b: unknown): boolean => JSON.stringify(a) !== JSON.stringify(b);

export const sayTally = (added: number, changed: number, total: number): string =>
  `altas: ${added}; con cambios: ${changed}; sin cambios: ${total - added - changed}`;

/** Adds and completes. It removes nobody, and brings back no credential that was revoked. */
const importPeople = defineAct(
  note('Importar personal', null, ['head'], { rows: f.rows('Filas', personRowFields) }),
  ({ state, origin, day }, { rows }) => {
    const people = [...state.people];
    const places = new Map(people.map((person, index) => [idFromName(person), index]));
    const named = new Set<string>();
    const refusals: Finding[] = [];
    for (const { name, company, phone, function: role, issued, number } of rows) {
      const key = idFromName({ name, company });
      const place = places.get(key) ?? people.length;
      let person: Person = people[place] ?? newPerson(people, { name, company, operationsHead: false }, origin.seq);
      person = {
        ...person,
        phone: phone ?? person.phone,
        operationsHead: person.operationsHead || role === 'operationsHead',
      };
      if (role && role !== 'operationsHead' && role !== 'supervisor' && issued) {
        const covered = person.credentials.some(
          (held) => held.function === role && (held.issued === issued || (held.revoked ?? '') >= issued),
        );
        const credential = { function: role, issued, number };
        if (!covered) refusals.push(...checkIssue(person, credential, day));
        if (!covered) person = withCredential(person, credential);
      }
      people[place] = person;
      places.set(key, place);
      named.add(person.id);
    }
    const stored = people.filter((person, index) => differs(person, state.people[index]));
    const added = people.length - state.people.length;
    return {
      refusals,
      text: `Importación de personal: ${sayTally(added, stored.length - added, named.size)}`,
      effects: stored.map((person) => put('people', person)),
    };
  },
);

const NEW_VEHICLE = {
  acta: null,
  defects: [],
  brakeRegime: 'passenger',
  loadLever: 'none',
  doubleCoupling: false,
  special: false,
} satisfies Partial<Vehicle>;

/** An import grants no acta, mends no fault, and puts no isolated brake back in service. */
const importVehicles = defineAct(
  note('Importar vehículos', null, ['head'], { rows: f.rows('Filas', vehicleRowFields) }),
  ({ state }, { rows }) => {
    const fleet = new Map(state.vehicles.map((vehicle) => [fold(vehicle.id), vehicle]));
    const merged = rows.map((row) => {
      const known = fleet.get(fold(row.id));
      const base = known ?? NEW_VEHICLE;
      const airBrake = known?.airBrake === 'isolated' && row.airBrake === 'on' ? 'isolated' : row.airBrake;
      const vehicle: Vehicle = {
        ...base,
        ...row,
        id: known?.id ?? row.id,
        special: row.special ?? base.special,
        airBrake,
      };
      return { known, vehicle };
    });
    const stored = merged.filter(({ known, vehicle }) => differs(known, vehicle));
    const added = stored.filter(({ known }) => !known).length;
    return {
      text: `Importación de vehículos: ${sayTally(added, stored.length - added, rows.length)}${added ? '. Los nuevos no tienen acta' : ''}`,
      ...storeVehicles(
        state,
        stored.map(({ vehicle }) => vehicle),
      ),
    };
  },
);

export const IMPORT_ACTS = { 'import-people': importPeople, 'import-vehicles': importVehicles };
