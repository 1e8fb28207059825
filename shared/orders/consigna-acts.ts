import { checkOnLine } from '../circulation/authority/route-rules';
import { aboutPossession, sayPossession } from '../circulation/naming';
import { notPending } from '../circulation/requests';
import { blockedTracksIn } from '../circulation/whereabouts';
import { listOf } from '../language/spanish';
import { sayStretch } from '../line/stretch';
import { defineAct, note } from '../office/act';
import { put } from '../office/effects';
import * as f from '../office/fields';
import { finding } from '../office/findings';
import { byId } from '../office/ids';
import { checkCredential } from '../people/credentials';
import { sayParty } from '../people/person';
import { partyFor } from '../people/signers';
import { consignaFields, sayConsigna, sayDates } from './consigna';

const publish = defineAct(
  note('Publicar una consigna de pruebas', 'register', ['head'], consignaFields),
  ({ state, origin }, values) => {
    const number = values.number ?? Math.max(0, ...state.consignas.map((other) => other.number)) + 1;
    const consigna = { ...values, id: origin.seq, number, cancelled: false };
    const chief = partyFor(state, values.testChief);
    const faults = [
      !values.stretches.length && 'Falta el tramo de pruebas.',
      values.lastDay < values.firstDay && 'El último día es anterior al primero.',
      state.consignas.some((other) => other.number === number) && `Ya hay una ${sayConsigna(consigna)}.`,
    ];
    return {
      refusals: [
        ...faults.flatMap((fault) => (fault ? [finding('consigna-missing', fault, 'Corríjalo.')] : [])),
        ...values.stretches.flatMap((stretch) => checkOnLine(state, stretch)),
        ...checkCredential(state.people, chief, ['testChief'], values.lastDay),
      ],
      text: `Se publica la ${sayConsigna(consigna)}, «${values.title}»: ${sayDates(consigna)}, en ${listOf(values.stretches.map(sayStretch))}, a ${values.maxKmh} km/h como máximo. Jefe operativo: ${sayParty(chief)}`,
      effects: [put('consignas', consigna)],
      recipient: chief,
    };
  },
);

const cancel = defineAct(
  note('Anular una consigna', 'register', ['head'], { consigna: f.entry('Consigna'), reason: f.text('Motivo') }),
  ({ state }, { consigna: id, reason }) => {
    const consigna = byId(state.consignas, id);
    if (!consigna || consigna.cancelled) return notPending('Esa consigna ya está anulada.');
    return {
      refusals: blockedTracksIn(state)
        .filter((held) => held.consigna === id)
        .map((held) =>
          finding(
            'authorities-in-force',
            `${sayPossession(held)}, con esa consigna.`,
            'Espere su T.15.',
            aboutPossession(held),
          ),
        ),
      text: `Se anula la ${sayConsigna(consigna)}: ${reason}`,
      effects: [put('consignas', { ...consigna, cancelled: true })],
      links: [id],
    };
  },
);

export const CONSIGNA_ACTS = { consigna: publish, 'cancel-consigna': cancel };
