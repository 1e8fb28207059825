import { z } from 'zod';

/** §4.4.1: a letter and two digits. */
export const trainCode = z
  .string()
  .trim()
  .toUpperCase()
  .regex(/^[A-Z]\d\d$/, 'El código de un tren es una letra y dos cifras, como A01.')
  .brand<'TrainCode'>();
export type TrainCode = z.output<typeof trainCode>;

export const personId = z.string().trim().min(1).max(300).brand<'PersonId'>();
export type PersonId = z.output<typeof personId>;

export const vehicleId = z.string().trim().min(1).max(60).brand<'VehicleId'>();
export type VehicleId = z.output<typeof vehicleId>;

/** An entry's permanent place in the register, from 1. It alone gives the order of events. */
export type Seq = number;

export const byId = <Item extends { id: string | number }>(
  items: readonly Item[],
  id: string | number | undefined,
): Item | undefined => items.find((item) => item.id === id);
