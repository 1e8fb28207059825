import type { Effect } from '../office/effects';
import { type Finding, finding } from '../office/findings';
import { byId, type PersonId } from '../office/ids';
import type { State } from '../office/state';
import type { Party } from '../people/person';

const LAST_NUMBER = 999;

/** §4.2.1: 1 to 999, then 1 again. */
export const numberAfter = (number: number): number => (number % LAST_NUMBER) + 1;

export function expectedNumber(state: State, person: PersonId | undefined): number | undefined {
  const last = byId(state.series, person)?.recent.at(-1);
  return last === undefined ? undefined : numberAfter(last);
}

export interface Numbering {
  repeated: boolean;
  anomalies: Finding[];
  effects: Effect[];
}

/** §4.2.1: each person numbers their own telefonemas in a row. */
export function followSeries(state: State, signer: Party, number: number): Numbering {
  const expected = expectedNumber(state, signer.id);
  if (byId(state.series, signer.id)?.recent.includes(number)) {
    const repeated = finding(
      'number-repeated',
      `${signer.name} ya usó el Nº ${number}; se esperaba el ${expected}. Con un número repetido no se libera ni se confirma nada.`,
      'Pídale que compruebe su libro y lo curse con el número que le toca.',
    );
    return { repeated: true, anomalies: [repeated], effects: [] };
  }
  const gap = finding(
    'number-gap',
    `De ${signer.name} se esperaba el Nº ${expected}, no el ${number}.`,
    'Pregúntele si falta algún telefonema suyo.',
  );
  const anomalies = expected === undefined || expected === number ? [] : [gap];
  return { repeated: false, anomalies, effects: [{ heard: signer.id, number }] };
}

/** The office's series. A number from paper moves it on, unless the series has already gone past that number. */
export function followOfficeSeries({ nextNumber }: State, number: number): Numbering {
  const ahead = (number - nextNumber + LAST_NUMBER) % LAST_NUMBER;
  const behind = ahead > LAST_NUMBER / 2;
  const message = `El siguiente número de la oficina era el ${nextNumber}, no el ${number}.`;
  return {
    repeated: false,
    anomalies: ahead
      ? [finding(behind ? 'number-repeated' : 'number-gap', message, 'Compruebe la hoja de papel.')]
      : [],
    effects: behind ? [] : [{ set: { nextNumber: numberAfter(number) } }],
  };
}
