import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import {
  call,
  click,
  dialogOf,
  expect,
  fill,
  goTo,
  item,
  panelOf,
  press,
  recordAndRepeat,
  test,
  verdictOf,
} from './desk-fixture';

test('a shift on the demo office @desktop', async ({ desk }) => {
  await expect(desk.getByText('SIMULACRO · sin valor')).toBeVisible();
  await expect(panelOf(desk).getByLabel('Cantón 141: vía bloqueada')).toBeVisible();

  await press(item(desk, 'A02 pide marcha'), 'T.02');
  await expect(verdictOf(desk)).toContainText(/El tren A01 ocupa .* §4\.5\.1 Autorice en condiciones especiales/);
  await expect(panelOf(desk).locator('.lit')).toHaveAttribute('aria-label', /tren A01/);
  await press(desk, /^Cursar/);
  await expect(desk.getByRole('alert')).toContainText('no se ha gastado número');

  await fill(desk, { Vía: '2', 'Hasta el pk': '147,36' });
  await press(verdictOf(desk), 'Acordar el paso de un tren');
  await press(desk, /^Anotar/);
  await press(verdictOf(desk), 'Aplicar');
  await expect(verdictOf(desk)).toContainText('marcha a la vista');
  await recordAndRepeat(
    desk,
    /Nº 8 .* por la vía 2, cantón 112, entre el pk 139\+000 y el pk 147\+360 en condiciones especiales por trabajos/,
  );

  await panelOf(desk)
    .locator('text', { hasText: /^Bloqueada/ })
    .click();
  await fill(desk, { Número: '26' });
  await press(desk, /^Anotar/);
  await expect(verdictOf(desk)).toContainText(/Limitaciones: Falta.*Trenes estacionados: Falta/);
  await fill(desk, { Limitaciones: 'sin limitaciones', 'Trenes estacionados': 'ninguno' });
  await expect(verdictOf(desk)).toContainText('falta el tren B01');
  await fill(desk, { 'Trenes estacionados': 'estos trenes', 'PK, fila 1': '209', 'PK, fila 2': '212' });
  await expect(verdictOf(desk)).toContainText('Encargado Tres tiene bloqueada la vía 1');
  await recordAndRepeat(desk, 'B01 en el pk 209+000 de la vía 1 y V01');
  await expect(panelOf(desk).getByLabel('Cantón 141: ocupado')).toBeVisible();

  await call(desk, '17', {
    'Supervisor de desvíos': 'Supervisor Uno',
    Dependencia: 'Toro',
    Desvíos: '1',
    Posición: 'desviada',
  });
  await recordAndRepeat(desk, 'Deme conformidad');
  await press(item(desk, 'Desvío nº 1 de Toro'), 'T.18');
  await fill(desk, { Número: '40', Posición: 'desviada' });
  await recordAndRepeat(desk, 'se encuentran a posición de vía desviada');

  await desk.reload();
  await expect(item(desk, 'A02 en marcha a la vista')).toContainText('T.02 Nº 8');
  await expect(desk.getByText('próximo Nº 10')).toBeVisible();
});

test('quicker than paper: a T.03 in 8 keystrokes, and a T.01, its T.02 and the read-backs in 20', async ({ desk }) => {
  let count = 0;
  const type = async (keys, awaited) => {
    for (const key of keys) await desk.keyboard.press(key);
    count += keys.length;
    await expect(awaited).toBeVisible();
  };
  const readBack = desk.getByRole('region', { name: 'Repetición' });
  const idle = desk.getByText('Cuando suene el teléfono');

  await type(['2', '4', '7', 'Enter'], readBack.getByText(/Tren A03 circuló completo .* 158\+000 .* 180\+000/));
  await type(['r'], idle);
  await expect(item(desk, 'A03 en Cargadero')).toBeVisible();
  expect(count).toBeLessThanOrEqual(8);

  count = 0;
  await type(
    ['m', '4', '8', 'Tab', 'a', '0', '3', 'Tab', 'Tab', '1', '9', '5', 'Enter'],
    readBack.getByText(/182\+000 .* 195\+000/),
  );
  await expect(readBack.locator('[data-spoken="uno nueve cinco más cero cero cero"]')).toBeVisible();
  await type(['r'], verdictOf(desk).getByText('Se puede cursar'));
  await type(['Enter'], readBack.getByText(/Autorizo a tren A03/));
  await type(['r'], idle);
  await expect(item(desk, 'A03 en marcha')).toContainText('182+000 → 195+000');
  await expect(item(desk, 'Repetición sin confirmar')).toHaveCount(0);
  expect(count).toBeLessThanOrEqual(20);

  await desk.keyboard.press('?');
  await expect(dialogOf(desk)).toContainText('T.03 Liberación de trayecto');
});

test('a second call does not lose a half-filled form, and an unconfirmed read-back stays pending', async ({ desk }) => {
  await call(desk, '10', { Trabajos: '<b>zanja</b>', 'Desde el pk': '183+50' });
  await desk.keyboard.press('Tab');
  await press(verdictOf(desk), '183+500');
  await expect(desk.getByTestId('preview')).toBeVisible();

  await call(desk, '8', { Número: '54', Tren: 'A01', PK: '170', Causa: 'avería' });
  await expect(verdictOf(desk)).toContainText('Irregular: adviértalo antes de colgar');
  await fill(desk, { PK: '147' });
  await press(desk, /^Anotar/);
  await press(desk, /^Dejar pendiente/);
  await desk.reload();
  await press(item(desk, 'Repetición sin confirmar'), 'Repetir');
  await expect(desk.getByRole('region', { name: 'Repetición' })).toContainText('detenido en el pk 147+000');

  await desk.keyboard.press('F4');
  await expect(desk.getByLabel('Trabajos', { exact: true })).toHaveValue('<b>zanja</b>');
  await expect(desk.getByLabel('Desde el pk')).toHaveValue('183+500');
});

test('a failed write is said loudly and keeps the form; a lost office is never shown as current', async ({
  desk,
  host,
}) => {
  await call(desk, 'libre emitido', { Destinatario: 'Maquinista Uno', Texto: '<img src=x> Aviso' });
  const other = new Sqlite(join(host.data, 'demo', 'register.sqlite'));
  other.exec('BEGIN IMMEDIATE');
  await press(desk, /^Cursar/);
  await expect(desk.getByRole('alert')).toContainText('NO ANOTADO');
  await expect(desk.getByText('próximo Nº 8')).toBeVisible();
  other.close();
  await recordAndRepeat(desk, /Nº 8 .* <img src=x> Aviso/);

  await host.served.stop('SIGKILL');
  await expect(desk.getByRole('alert').first()).toContainText('SIN CONEXIÓN CON EL REGISTRO');
});

test('the panel zooms and pans, and the wall display follows the desk', async ({ desk }) => {
  const canton = panelOf(desk).getByLabel('Cantón 121');
  const whole = await canton.boundingBox();
  await desk.keyboard.press('+');
  await expect.poll(async () => (await canton.boundingBox()).width).toBeGreaterThan(whole.width * 1.5);
  const closer = await canton.boundingBox();
  await desk.keyboard.press('ArrowRight');
  await expect.poll(async () => (await canton.boundingBox()).x).toBeLessThan(closer.x);

  const [wall] = await Promise.all([desk.waitForEvent('popup'), press(desk, 'Panel mural')]);
  await expect(wall.getByLabel('Cantón 111: ocupado')).toBeVisible();
  await call(desk, '3', { Número: '54', Tren: 'A01' });
  await recordAndRepeat(desk, 'circuló completo');
  await expect(wall.getByLabel('Cantón 111: libre')).toBeVisible();
  await expect(wall.getByRole('navigation')).toHaveCount(0);
});

test('the books are searched, and link a request to its grant and its release', async ({ desk }) => {
  await goTo(desk, 'Libros');
  await desk.getByLabel('Buscar en todos los días').fill('REPOSICION');
  const found = desk.getByRole('list', { name: 'Asientos', exact: true }).getByRole('button');
  await expect(found).toHaveCount(2);
  await click(found.first());
  await expect(desk.getByRole('list', { name: 'Asientos enlazados' }).getByRole('button')).toHaveText([
    /T\.10/,
    /T\.11/,
    /T\.12/,
  ]);
  await press(desk, 'Libro de registro de telefonemas');
  await expect(desk.getByText('Ningún asiento contiene eso.')).toBeVisible();
});
