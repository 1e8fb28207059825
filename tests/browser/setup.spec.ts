import {
  call,
  dialogOf,
  expect,
  expectAccessible,
  fill,
  goTo,
  item,
  OPENS_AT,
  panelOf,
  press,
  recordAndRepeat,
  savedPdf,
  submit,
  test,
  verdictOf,
} from './desk-fixture';

const PASSWORD = 'una contraseña';

test('from an empty folder to the first T.02 on a line of its own', async ({ host: { page }, folder }) => {
  await press(page, 'Crear el registro de mi oficina');
  await fill(page, { 'Nombre de la cuenta': 'Operaciones', 'Contraseña (8 caracteres o más)': PASSWORD });
  await press(page, 'Crear la cuenta');
  await expect(page.getByText(/^\w{4}(-\w{4}){4}$/)).toBeVisible();
  await press(page, 'Lo he guardado');
  await submit(page, 'Datos de la oficina', {
    'Nombre de la oficina': 'Ejemplo',
    'Cifra de la oficina (§4.1)': '3',
    Latitud: '41,5',
    'Longitud (negativa al oeste)': '-5,7',
  });
  await expectAccessible(page);

  await page.getByRole('link', { name: 'Abrir el editor de la línea' }).click();
  for (const [row, [name, to]] of [
    ['Norte', '12'],
    ['312', '30'],
    ['Sur', '32,5'],
  ].entries()) {
    await press(page, 'Añadir fila');
    await fill(page, { [`Nombre, fila ${row + 1}`]: name, [`PK fin, fila ${row + 1}`]: to });
  }
  await fill(page, { 'PK inicio, fila 1': '10' });
  await expect(verdictOf(page)).toContainText('su número debe ser impar');
  await fill(page, { 'Nombre, fila 2': '311', 'Parte de la línea': 'Señales fijas' });
  await expect(page.getByRole('region', { name: 'Diagrama de la línea' }).getByLabel('Cantón 311')).toBeVisible();
  await press(page, 'Proponer las señales de §3.3');
  await expect(page.getByLabel('PK, fila 3')).toHaveValue('13+000');
  await press(page, /^Anotar/);
  await expect(page.getByText(/^Edición 1, del/)).toBeVisible();

  await goTo(page, 'Puesto');
  await submit(page, 'Alta de una persona', {
    'Nombre y apellidos': 'Jefa Ejemplo',
    Empresa: 'Control Ejemplo',
    'Habilitación (opcional)': 'Jefe de circulación',
  });
  await press(page, 'Importar personal');
  const issued = new Date(OPENS_AT - 30 * 864e5).toLocaleDateString('es-ES');
  await page
    .getByLabel('Pegar desde Excel')
    .fill(`Quién\tEmpresa\tFunción\tFecha de emisión\nMaquinista Ejemplo\tVías Ejemplo\tMAQUINISTA\t${issued}`);
  await expect(page.getByRole('alert')).toContainText('columna «Nombre»: Falta esta columna');
  await page.getByLabel('A: Quién').selectOption({ label: 'Nombre' });
  await expect(verdictOf(page)).toContainText('altas: 1');
  await press(dialogOf(page), /^Anotar/);
  await press(page, 'Importar vehículos');
  await page.getByLabel('Elegir un archivo XLSX o CSV').setInputFiles('tests/fixtures/lists/vehicles.csv');
  await press(dialogOf(page), /^Anotar/);
  await submit(page, 'Acta de L1', { Resultado: 'apto' });

  await press(page, 'Alta de un tren');
  for (const vehicle of ['+ L1', '+ Tolva 07']) await press(page, vehicle);
  await expect(dialogOf(page)).toContainText(/33,24 m.*200 t.*76 %.*Sin acta de reconocimiento favorable: Tolva 07/);
  await press(page, 'Quitar Tolva 07');
  await press(dialogOf(page), /^Anotar/);
  await submit(
    page,
    'Nueva cuenta',
    {
      'Persona de la lista': 'Jefa Ejemplo',
      'Nombre de la cuenta': 'jefa',
      'Contraseña (8 caracteres o más)': PASSWORD,
    },
    { send: 'Guardar la cuenta' },
  );
  await page.getByRole('link', { name: 'Elegir la carpeta' }).click();
  await submit(
    page,
    'Escribir la carpeta',
    { 'Ruta de la carpeta, en una memoria USB o en la red': folder },
    { send: 'Guardar' },
  );
  await expect(page.getByText('Última copia: hace 0 min')).toBeVisible();

  await goTo(page, 'Puesto');
  await press(page, /^Bloquear/);
  await expect(panelOf(page).getByLabel('Cantón 311: libre')).toBeVisible();
  await expectAccessible(page);
  await fill(page, { 'Nombre de la cuenta': 'Jefa', Contraseña: PASSWORD });
  await press(page, 'Entrar');
  await press(item(page, 'Nadie está de servicio'), 'Tomar el servicio');
  await press(page, /^Anotar/);
  await expect(page.getByText('Jefa Ejemplo de servicio')).toBeVisible();

  await call(page, '1', {
    Número: '1',
    Tren: 'A01',
    'Desde el pk': '12',
    'Hasta el pk': '30',
    Firmado: 'Maquinista Ejemplo',
  });
  await recordAndRepeat(page, 'solicita autorización');
  for (const [cure, values] of [
    ['Situar un tren en una zona', { 'Zona de maniobras': 'Norte' }],
    ['Prueba de freno', {}],
    ['Expedir el documento de tren', {}],
  ]) {
    await press(verdictOf(page), cure);
    await fill(page, values);
    await press(page, /^Anotar/);
  }
  await recordAndRepeat(
    page,
    /Nº 1 .* Autorizo a tren A01 a circular por la vía 1, cantón 311, .* Firmado Jefa Ejemplo/,
  );
});

test('the office keeps its line, people and trains, and prints their papers', async ({ desk }) => {
  const pdf = (name) => savedPdf(desk, desk.getByRole('button', { name }));
  await goTo(desk, 'Línea');
  await submit(desk, 'Avanzar la punta de vía', { 'Nueva punta de vía': '225' });
  await expect(desk.getByRole('list', { name: 'Ediciones' }).getByRole('button')).toHaveText([/Edición 2 .*225\+000/]);
  expect(await pdf('Diagrama en PDF')).toMatch(/edición 2, .*A01 · Nº 7.*225\+000/);

  await goTo(desk, 'Personal');
  await press(desk, 'Encargado Cuatro');
  await expect(desk.getByRole('table', { name: 'Habilitaciones' })).toContainText('caduca pronto');
  await submit(desk, 'Prueba de capacitación', { Función: 'Encargado', Resultado: 'apto', 'Credencial nº': '0077' });
  expect(await pdf('Credencial en PDF')).toMatch(/Encargado Cuatro.*Credencial nº 0077/);

  await goTo(desk, 'Trenes');
  expect(await pdf('Documento de Tren en PDF')).toMatch(
    /Documento de Tren A01.*Tolva 05.*Prueba de freno diaria.*Croquis y perfil.*Telefonemas/,
  );
  await press(desk, 'Vehículos');
  await press(desk, 'Tolva 09');
  await press(desk, 'Acta de reconocimiento');
  await desk.getByLabel('Añadir una fotografía').setInputFiles('resources/icon.png');
  await expect(desk.getByRole('img', { name: 'Vehículo reconocido' })).toHaveAttribute('src', /^blob:/);
  await fill(dialogOf(desk), {
    'Responsable del reconocimiento': 'Jefa de Operaciones',
    Resultado: 'apto',
    Fabricante: 'Talleres Ejemplo',
  });
  await press(dialogOf(desk), /^Anotar/);
  const acta = await pdf('Acta en PDF');
  expect(acta).toMatch(/: APTO.*Talleres Ejemplo.*Fotografías/);
  expect(acta).not.toContain('no disponible');
});
