import { listOf } from '../language/spanish';
import { turnoutId } from '../line/line';
import { defineAct, note } from '../office/act';
import { drop, put } from '../office/effects';
import * as f from '../office/fields';
import { byId } from '../office/ids';
import { sayParty } from '../people/person';
import { partyFor } from '../people/signers';
import { notPending } from './requests';
import { CHARGES } from './turnout-custody';
import { unknownTurnouts } from './turnouts';

const place = f.zone('Dependencia');

const assignCharge = defineAct(
  note('A cargo de quién está un desvío', 'register', ['head'], {
    place,
    turnouts: f.turnouts('Desvíos'),
    charge: f.choice('A cargo de', CHARGES),
    company: { ...f.optional(f.company()), when: ({ charge }: f.Typed) => charge === 'contractor' },
    interlocked: f.flag('Los acciona un enclavamiento (§9.2)'),
  }),
  ({ state }, { charge, company, interlocked, ...named }) => ({
    refusals: unknownTurnouts(state, named),
    text: `Desvío/s nº ${listOf(named.turnouts)} de ${named.place}: a cargo de ${company ?? CHARGES[charge]}${interlocked ? ', con enclavamiento' : ''}`,
    effects: named.turnouts.map((number) =>
      put('turnoutCharges', { id: turnoutId({ place: named.place, number }), charge, company, interlocked }),
    ),
  }),
);

const handKeys = defineAct(
  note('Entregar llaves y manivelas', 'register', ['chief'], { place, holder: f.person('Supervisor de desvíos') }),
  ({ state, origin }, values) => {
    const holder = partyFor(state, values.holder);
    const earlier = byId(state.keys, values.place);
    return {
      text: `Las llaves y manivelas de ${values.place} pasan ${earlier ? `de ${earlier.holder.name} ` : ''}a ${sayParty(holder)}`,
      effects: [put('keys', { id: values.place, seq: origin.seq, at: origin.at, holder })],
      recipient: holder,
    };
  },
);

const returnKeys = defineAct(
  note('Recoger llaves y manivelas', 'register', ['chief'], { place }),
  ({ state }, values) => {
    const keys = byId(state.keys, values.place);
    if (!keys) return notPending(`Las llaves de ${values.place} están en la oficina.`);
    return {
      text: `${sayParty(keys.holder)} devuelve las llaves y manivelas de ${keys.id}`,
      effects: [drop('keys', keys.id)],
      links: [keys.seq],
    };
  },
);

export const TURNOUT_ACTS = { 'turnout-charge': assignCharge, 'hand-keys': handKeys, 'return-keys': returnKeys };
