import {
  call,
  click,
  dialogOf,
  expect,
  expectAccessible,
  fill,
  goTo,
  item,
  panelOf,
  press,
  recordAndRepeat,
  saved,
  savedPdf,
  submit,
  test,
} from './desk-fixture';

test('a mistake is rectified, paper is copied in, and the operations head reviews both', async ({ desk }) => {
  await call(desk, '3', { Número: '54', Tren: 'A01' });
  await recordAndRepeat(desk, 'circuló completo');
  await press(item(desk, 'A02 pide marcha'), 'T.02');
  await recordAndRepeat(desk, 'Autorizo a tren A02');
  await press(desk.getByRole('list', { name: 'Últimos asientos' }), /Tren A01 circuló completo/);
  await press(desk, 'Rectificar');
  await fill(dialogOf(desk), { 'El asiento': 'se anula', 'Motivo o corrección': 'Era otro tren' });
  await expect(dialogOf(desk)).toContainText('Vuelve a constar: El tren A01 ocupa');
  await press(dialogOf(desk), /^Anotar/);
  await expect(desk.getByRole('dialog')).toHaveCount(1);
  await press(desk, /^Cerrar/);
  await expect(item(desk, 'Concedido sobre una liberación anulada')).toContainText(
    'Llame ahora a Maquinista Dos (tel. 600',
  );

  expect(await savedPdf(desk, desk.getByRole('button', { name: 'Hoja de contingencia' }))).toContain(
    'Próximo número Nº 9',
  );
  await press(desk, 'Copiar del papel');
  await press(dialogOf(desk), /Texto libre emitido/);
  await fill(desk, {
    'Fecha y hora en el papel': '10/3/2026 3:15',
    'Número en el papel': '9',
    Destinatario: 'Maquinista Uno',
    Texto: 'Sin luz',
  });
  await press(desk, /^Anotar/);
  await expect(desk.getByText('próximo Nº 10')).toBeVisible();

  await goTo(desk, 'Auditoría');
  await press(desk, 'Hallazgos');
  const findings = desk.getByRole('list', { name: 'Hallazgos' }).getByRole('button');
  await expect(findings).toHaveText([/Del papel.*Nº 9 a las 03:15/, /Se anula el T\.03/]);
  await click(findings.last());
  await submit(desk, 'Dar por revisado', { Comentario: 'Hablado con la jefa' });
  await expect(findings).toHaveCount(1);

  await press(desk, 'Ver el panel de entonces');
  await expect(panelOf(desk).getByLabel(/El tren A01 ocupa/)).toBeVisible();
  await press(desk, 'Anterior');
  await expect(panelOf(desk).getByLabel('Tren A01 en Medina')).toBeVisible();
  await expectAccessible(desk);
});

test('the register is filtered, sealed, verified and exported, and the export opens as a guest', async ({ desk }) => {
  await goTo(desk, 'Auditoría');
  await fill(desk, { 'Cantón o zona': 'Cantón 141', Telefonema: 'T.02' });
  await expect(desk.getByRole('list', { name: 'Asientos', exact: true }).getByRole('button')).toHaveText([/tren B01/]);

  await press(desk, 'Sellos y copias');
  await press(desk, 'Sellar ahora');
  const seal = await saved(desk, desk.getByRole('row', { name: /a petición/ }).getByRole('button'));
  await desk
    .getByLabel('Verificar con un sello')
    .setInputFiles({ name: 'sello.json', mimeType: 'application/json', buffer: seal });
  await expect(desk.getByText(/Registro íntegro: \d+ asientos, conforme con la huella/)).toBeVisible();
  await expectAccessible(desk);

  await press(desk, 'Exportar');
  await fill(dialogOf(desk), { Formato: 'JSON Lines' });
  await press(desk, 'Preparar');
  const buffer = await saved(desk, dialogOf(desk).getByRole('button', { name: /Guardar libros/ }));
  await press(desk, /^Cerrar/);
  await desk
    .getByLabel('Abrir la copia de otra oficina')
    .setInputFiles({ name: 'otra.jsonl', mimeType: 'text/plain', buffer });
  await expect(desk.getByText(/Solo lectura: «otra.jsonl».* Registro íntegro/)).toBeVisible();
  await press(desk, /Tren A02 solicita/);
  await expect(desk.getByText('Libro de bloqueo')).toBeVisible();
  await expect(desk.getByRole('button', { name: 'Rectificar' })).toHaveCount(0);
});
