import readExcelFile from 'read-excel-file/node';
import { expect, test } from 'vitest';
import { hoursOf, shapesOf } from '#shared/reports/graph';
import { DRILLS, firstTraineeStep } from '#shared/scenarios/drill';
import { openApi, textOfPdf } from '../../tests/support/api';
import { A_RUN, newFolder, newOffice } from '../../tests/support/folders';
import { shippedDrill } from '../office/drill';

function workedNight() {
  const { folder, office, register } = newOffice();
  const works = {
    by: 'foreman1',
    holder: 'foreman1',
    tracks: [1],
    from: '160',
    to: '162',
    work: 'zanja',
    compatible: true,
  };
  const at = (time, step) => office.submit(step, { now: Date.parse(`2026-03-${time}+01:00`), readBacksTaken: true });
  at('10T11:00', {
    act: 'plan',
    kind: 'train',
    company: 'Vías Ejemplo',
    day: '2026-03-10',
    start: '12:00',
    end: '12:20',
    tracks: [1],
    from: '139',
    to: '154',
    trains: ['A01'],
  });
  at('10T12:00', A_RUN[0]);
  at('10T12:06', A_RUN[1]);
  const mistaken = at('10T12:10', A_RUN[2]);
  at('10T12:11', { act: 'rectify', entry: mistaken.seq, voids: true, reason: 'Aún no había llegado' });
  at('10T12:36', A_RUN[2]);
  at('10T21:50', { ...works, act: 'T.10', number: 1 });
  at('10T22:00', { ...works, act: 'T.11' });
  at('11T03:00', { ...works, act: 'T.12', number: 2 });
  register.close();
  return openApi(folder, { clock: () => Date.parse('2026-04-01T12:00Z') });
}

test('hours of track, train-kilometres and waits, cut at the ends of the period', async () => {
  const api = workedNight();
  const figures = async (from, to) => (await api.call(`/api/figures?from=2026-03-${from}&to=2026-03-${to}`)).body;
  expect(await figures(10, 11)).toMatchObject([
    { company: 'Catenaria Ejemplo', worksHours: 5, meanWaitMinutes: 10 },
    { company: 'Vías Ejemplo', trainKm: 15, grants: 1, meanWaitMinutes: 6 },
  ]);
  expect([(await figures(10, 10))[0].worksHours, (await figures(11, 11))[0].worksHours, await figures(12, 12)]).toEqual(
    [2, 3, []],
  );
  const [{ data }] = await readExcelFile(await api.bytes('/api/figures/xlsx?from=2026-03-10&to=2026-03-11'));
  expect(data[1].slice(0, 4)).toEqual(['Catenaria Ejemplo', new Date('2026-03-10'), new Date('2026-03-11'), 5]);
});

test('the graph has planned against actual, and no run from a voided release', async () => {
  const api = workedNight();
  const day = (await api.call('/api/days/2026-03-10')).body;
  expect(
    shapesOf(day, 1).map(({ style, form, x1, x2 }) => [style, form, Math.round(x1 * 1440), Math.round(x2 * 1440)]),
  ).toEqual([
    ['planned', 'line', 720, 740],
    ['actual', 'box', 1320, 1440],
    ['actual', 'line', 726, 756],
  ]);
  expect(shapesOf(day, 2)).toEqual([]);
  expect(hoursOf((await api.call('/api/days/2026-03-29')).body)).toHaveLength(24);
  expect(await textOfPdf(await api.bytes('/api/documents/day?id=2026-03-10'))).toMatch(
    /Parte del martes 10\/03\/2026.*Catenaria Ejemplo 2 .*Se anula el T\.03.*Gráfico de la vía 1/,
  );
});

test.each(Object.keys(DRILLS))(
  'the drill %s is passed by doing what its scenario does, and failed by doing nothing',
  async (name) => {
    const { steps } = shippedDrill(name);
    const api = openApi(newFolder());
    const debrief = async () => {
      for (const _ of steps) await api.call('/api/drills/next', {});
      return (await api.view()).drill.debrief;
    };
    await api.call('/api/drills', { name });
    expect((await api.view()).drill).toMatchObject({ call: 1, debrief: null });
    for (const step of steps.slice(firstTraineeStep(steps))) await api.record({ limitation: null, ...step });
    const passed = await debrief();
    expect([passed.missed, passed.refused.length]).toEqual([
      [],
      steps.filter((step) => step.expect?.result === 'refused').length,
    ]);
    await api.call('/api/drills', { name });
    expect((await debrief()).missed).toHaveLength(passed.expected);
  },
);
