import { setTimeout as pause } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { verifyRegister } from '../../electron/custody/verification';
import { reading } from '../../electron/register/register';
import { closedOffice } from '../support/folders';
import { serve } from '../support/served';

const KILLS = Number(process.env.KILLS ?? 5);
const note = (text) => ({ act: 'text-sent', to: 'driver1', text });

const checkSeries = (file, acknowledged) =>
  reading(file, (register) => {
    expect(verifyRegister(register).ok).toBe(true);
    const sent = [...register.entries()].filter(({ way }) => way === 'sent');
    expect(sent.map(({ number }) => number)).toEqual(sent.map((_, index) => (index % 999) + 1));
    expect(new Set(sent.map(({ commandId }) => commandId)).size).toBe(sent.length);
    for (const { seq, text } of acknowledged) expect(register.entry(seq).text).toBe(text);
  });

test(`${KILLS} kills at random moments lose no acknowledged entry, and skip or double no number`, {
  timeout: KILLS * 20_000,
}, async () => {
  const { folder, file } = closedOffice();
  const acknowledged = [];
  let unanswered = crypto.randomUUID();
  for (let round = 0; round < KILLS; round++) {
    const desk = await serve(folder);
    // The command that the last kill cut short is sent again, as the form would send it.
    const write = async () => {
      const { entry } = (await desk.record(note(`Ronda ${round}`), unanswered)).body;
      acknowledged.push(entry);
      await desk.record({ act: 'read-back', telefonema: entry.seq });
      unanswered = crypto.randomUUID();
    };
    await write();
    const killed = pause(Math.random() * 250).then(() => desk.stop('SIGKILL'));
    try {
      for (let count = 0; count < 10_000; count++) await write();
    } catch (error) {
      expect(error).toBeInstanceOf(TypeError);
    }
    await killed;
  }
  expect(acknowledged.length).toBeGreaterThan(KILLS);
  await checkSeries(file, acknowledged);
});

// A cap on file size fails writes as a full disk does, and needs no privileges.
test.skipIf(process.platform === 'win32')(
  'on a full disk the desk says so and changes nothing, and goes on when there is room',
  async () => {
    const { folder, file } = closedOffice();
    const full = await serve(folder, { before: ['sh', '-c', 'trap "" XFSZ; ulimit -f 800; exec "$@"', 'sh'] });
    const acknowledged = [];
    let answer = await full.record(note('Cabe'));
    for (; answer.status === 200 && acknowledged.length < 1000; answer = await full.record(note('Cabe')))
      acknowledged.push(answer.body.entry);
    expect(answer).toMatchObject({
      status: 507,
      body: { message: expect.stringMatching(/No se ha anotado nada: .*lleno/) },
    });
    expect((await full.call('/api/desk')).body.state).toMatchObject({
      seq: acknowledged.at(-1).seq,
      nextNumber: acknowledged.at(-1).number + 1,
    });
    await full.stop('SIGKILL');

    const roomy = await serve(folder);
    acknowledged.push((await roomy.record(note('Ya cabe'))).body.entry);
    await roomy.stop();
    await checkSeries(file, acknowledged);
  },
);

test('a restart with the clock set back keeps the order, flags it, and blocks nothing', async () => {
  const { folder } = closedOffice();
  const desk = await serve(folder, {
    node: ['--import', "data:text/javascript,Date.now=()=>Date.parse('2026-03-09T08:00+01:00')"],
  });
  onTestFinished(() => desk.stop());
  expect((await desk.record(note('Ayer'))).body.entry).toMatchObject({
    seq: 21,
    number: 2,
    warnings: [{ code: 'clock-went-back' }],
  });
  expect((await desk.call('/api/entries/search', {})).body.rows[0].seq).toBe(21);
});
