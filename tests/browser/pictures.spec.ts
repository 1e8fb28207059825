// `npm test -- pictures` takes the manual's pictures again, from the demo.
import { tz } from '@date-fns/tz';
import { format } from 'date-fns';
import { dialogOf, expect, fill, goTo, item, OPENS_AT, press, test, verdictOf } from './desk-fixture';

test('the pictures of the manual @pictures', async ({ desk }) => {
  const picture = async (name) => {
    await desk.waitForTimeout(500);
    await desk.screenshot({ path: `docs/manual/${name}.png` });
  };
  await press(item(desk, 'A02 pide marcha'), 'T.02');
  await expect(verdictOf(desk)).toContainText('El tren A01 ocupa');
  await picture('puesto');
  await press(verdictOf(desk), 'Aplicar');
  await press(desk, /^Cursar/);
  await picture('repeticion');
  await desk.keyboard.press('r');

  await press(desk, 'Copiar del papel');
  await desk.getByLabel('Número o nombre del telefonema').fill('3');
  await desk.keyboard.press('Enter');
  await fill(desk, {
    Tren: 'A03',
    Número: '47',
    'Fecha y hora en el papel': format(OPENS_AT, 'dd/MM/yyyy HH:mm', { in: tz('Europe/Madrid') }),
  });
  await picture('papel');
  await press(desk, 'Descartar');

  await desk
    .getByRole('button', { name: /T\.01 Recibido/ })
    .first()
    .click();
  await press(dialogOf(desk), 'Rectificar');
  await fill(dialogOf(desk), { 'El asiento': 'vale', 'Motivo o corrección': 'Se recibió dos minutos antes.' });
  await picture('rectificar');
  await press(dialogOf(desk), /^Anotar/);
  await expect(desk.getByRole('dialog')).toHaveCount(1);
  await desk.keyboard.press('Escape');

  await goTo(desk, 'Auditoría');
  await press(desk, 'El panel en el pasado');
  await picture('auditoria');
  await press(desk, 'Sellos y copias');
  await press(desk, 'Sellar ahora');
  await press(desk, 'Verificar el registro');
  await expect(desk.getByText(/Registro íntegro/).first()).toBeVisible();
  await picture('copias');
});
