import {
  dialogOf,
  expect,
  expectAccessible,
  fill,
  goTo,
  item,
  panelOf,
  press,
  recordAndRepeat,
  savedPdf,
  submit,
  test,
} from './desk-fixture';

test('the test phase: what is installed, its review, a block test and a T.07', async ({ desk }) => {
  await expect(desk.getByRole('link', { name: 'Pruebas de señalización' })).toHaveCount(0);
  await goTo(desk, 'Oficina');
  await submit(desk, 'Pruebas de señalización', {
    'Usar las pruebas de señalización en esta oficina': true,
    'Modo ASFA': 'RAM',
  });
  await press(desk, 'Consignas');
  const hours = {
    'Desde las': '8:00',
    'Hasta las': '15:00',
    'Velocidad máxima (km/h)': '80',
    'PK inicio, fila 1': '139',
    'PK fin, fila 1': '158',
  };
  await submit(desk, 'Publicar una consigna de pruebas', {
    Objeto: 'Bloqueo',
    'Jefe operativo de pruebas': 'Jefa de Pruebas',
    ...hours,
  });

  await goTo(desk, 'Pruebas de señalización');
  await press(desk, 'Importar señalización');
  await desk.getByLabel('Elegir un archivo XLSX o CSV').setInputFiles('tests/fixtures/lists/signalling.csv');
  await press(dialogOf(desk), /^Anotar/);
  await panelOf(desk).getByLabel('Señal de entrada E1, pk 154+350: en pruebas').press('Enter');
  await submit(desk, 'Señal apagada o dudosa', { Está: 'apagada', 'Quién avisa': 'Maquinista Uno' });
  await expectAccessible(desk);

  await press(desk, 'Revisión');
  await expect(desk.getByRole('row', { name: /No cumple Debe Piquete P1 Punto negro 3 m/ })).toBeVisible();
  await expect(desk.getByRole('row', { name: /645 m/ })).toHaveCount(0);
  await press(desk, /propuesta de 2024/);
  await expect(desk.getByRole('row', { name: /645 m como mucho 430 m .*borrador/ })).toBeVisible();
  expect(await savedPdf(desk, desk.getByRole('button', { name: 'PDF' }))).toContain('como mucho 430 m');
  await expectAccessible(desk);

  await press(desk, 'Bloqueo');
  await fill(desk, { 'Estación A': 'Base', 'Estación B': 'Medina' });
  await press(desk, 'Empezar');
  await press(desk, 'Mandar en Base');
  await expect(desk.getByRole('region', { name: 'Medina (B)' })).toContainText('Bloqueo: receptor §5.2.1');
  await fill(desk, { 'Comparado con la instalación': true });
  await press(desk, 'Mandar en Medina');
  await expect(
    desk.getByText(/debe rechazarse, porque está establecido en sentido contrario \(§5\.3\.2\)/),
  ).toBeVisible();
  await press(desk, 'T2');
  await fill(desk, { 'Mostró: PCA T2 hacia B': 'vía libre' });
  await expectAccessible(desk);
  await press(desk, 'Guardar la prueba');
  await submit(desk, 'Nº 1: Bloqueo');
  expect(await savedPdf(desk, desk.getByRole('button', { name: 'Acta en PDF' }))).toMatch(
    /Coincide.*Sin comparar.*mostró «vía libre», no «cerrada»/,
  );

  await goTo(desk, 'Puesto');
  await press(item(desk, 'Señal E1 apagada'), 'T.07');
  await fill(desk, { Tren: 'A01', 'Ningún otro movimiento interfiere': true });
  for (const condition of ['+ marcha a la vista', '+ confirmar su situación'])
    await press(desk.getByRole('group', { name: /FGC.*no norma de Adif/ }), condition);
  await recordAndRepeat(
    desk,
    'pk 154+350 de la vía 1 en las siguientes condiciones: marcha a la vista; confirmar su situación',
  );
});
