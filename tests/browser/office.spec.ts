import {
  call,
  dialogOf,
  expect,
  fill,
  goTo,
  item,
  press,
  recordAndRepeat,
  saved,
  savedPdf,
  submit,
  test,
  verdictOf,
} from './desk-fixture';

const pdfOf = (page, name) => savedPdf(page, page.getByRole('button', { name }).first());

test('the programme shows clashes, takes a list from Excel and pre-fills the desk; the graph and the reports follow', async ({
  desk,
}) => {
  await goTo(desk, 'Programa');
  const day = await desk.getByLabel('Día', { exact: true }).inputValue();
  await press(desk, 'Importar programa');
  await desk
    .getByLabel('Pegar desde Excel')
    .fill(
      `Tipo\tEmpresa\tFecha\tInicio\tFin\tVía\tPK inicio\tPK fin\tDescripción\nTrabajos\tOtra Ejemplo\t${day}\t0:00\t23:59\t1\t216\t217,5\tbalizado`,
    );
  await press(dialogOf(desk), /^Anotar/);
  await expect(desk.getByRole('dialog')).toHaveCount(0);
  await press(desk, 'Programar');
  await fill(dialogOf(desk), {
    Tipo: 'Vía bloqueada',
    Empresa: 'Vías Ejemplo',
    'Hora de inicio': '900',
    'Hora de fin': '10:00',
    Vía: '1',
    'PK inicio': '217',
    'PK fin': '219',
  });
  await expect(verdictOf(desk)).toContainText('Coincide con: Trabajos (Otra Ejemplo)');
  await press(desk, /^Cerrar/);
  await press(desk, /Otra Ejemplo/);
  await press(desk, 'Preparar el T.10 en el puesto');
  await expect(desk.getByLabel('Trabajos', { exact: true })).toHaveValue('balizado');
  await expect(desk.getByLabel('Hasta el pk')).toHaveValue('217+500');

  await goTo(desk, 'Gráfico');
  await desk.getByRole('button', { name: /^Vía bloqueada de Encargado Tres/ }).press('Enter');
  await expect(dialogOf(desk)).toContainText('Entrego vía bloqueada');
  await press(desk, /^Cerrar/);
  expect(await pdfOf(desk, 'Gráfico en PDF')).toContain('Encargado Tres');
  await goTo(desk, 'Informes');
  await expect(desk.getByRole('img', { name: 'Trenes-km: 3' })).toBeVisible();
  expect((await saved(desk, desk.getByRole('button', { name: 'Exportar a Excel' }))).toString('latin1', 0, 2)).toBe(
    'PK',
  );
});

test('one key opens an emergency from anywhere, lists whom to call, and holds the grants', async ({ desk }) => {
  await goTo(desk, 'Libros');
  await desk.keyboard.press('F9');
  await desk.keyboard.type('150');
  await expect(verdictOf(desk)).toContainText(
    /Maquinista Uno, 600 000 003 · Tren A01 en marcha.*en el punto\s*Encargado Uno/,
  );
  await desk.keyboard.press('Enter');
  await press(item(desk, 'A02 pide marcha'), 'T.02');
  await expect(verdictOf(desk)).toContainText('Hay una emergencia');
  await press(item(desk, 'Emergencia en el pk 150+000'), 'Levantar');
  await fill(desk, { 'Cómo ha terminado': 'Falsa alarma' });
  await press(desk, /^Anotar/);
  await expect(item(desk, /Emergencia/)).toHaveCount(0);
});

test('a train passes to the neighbour, and the shift is handed over line by line and printed', async ({ desk }) => {
  await call(desk, 'aviso a la oficina', {
    Tren: 'A02',
    'Tipo de material': 'locomotora',
    'Hora de llegada': '12:30',
    Objeto: 'repostar',
  });
  await recordAndRepeat(desk, 'A la oficina de Olmedo');
  await press(item(desk, /pasará a Olmedo/), 'Ya ha pasado');
  await press(desk, /^Anotar/);
  await expect(item(desk, 'A02 en la oficina de Olmedo')).toBeVisible();

  await goTo(desk, 'Oficina');
  await press(desk, 'Colaterales');
  await press(desk.getByRole('list', { name: 'Avisos cruzados' }), /A la oficina de Olmedo/);
  await expect(dialogOf(desk)).toContainText('para repostar');
  await press(desk, /^Cerrar/);
  await press(desk, 'Desvíos');
  await submit(
    desk,
    'Entregar llaves y manivelas',
    { 'Supervisor de desvíos': 'Supervisor Uno' },
    { within: desk.getByRole('row', { name: /Toro/ }) },
  );
  await press(desk, 'Servicio');
  await submit(desk, 'Entregar el servicio', {
    'Jefe de circulación entrante': 'Jefe Dos',
    Observaciones: 'Ojo con la niebla',
  });
  await press(desk, 'Recibir el servicio');
  await expect(verdictOf(desk)).toContainText('Sin confirmar');
  for (const line of await dialogOf(desk).getByRole('checkbox').all()) await line.check();
  await press(dialogOf(desk), /^Anotar/);
  await expect(desk.getByRole('banner')).toContainText('Jefe Dos de servicio');
  expect(await pdfOf(desk, 'PDF')).toMatch(
    /Jefa Uno.*Jefe Dos.*Ojo con la niebla.*El tren A01 ocupa.*llaves y manivelas de Toro/,
  );
  await goTo(desk, 'Auditoría');
  await press(desk, 'Sellos y copias');
  await expect(desk.getByRole('row', { name: /relevo/ })).toBeVisible();
});

test('avisos, consignas and safety visits are kept and printed', async ({ desk }) => {
  await goTo(desk, 'Oficina');
  await press(desk, 'Avisos');
  await submit(desk, 'Publicar un aviso', { Asunto: 'Horario', Texto: 'La oficina abre todo el día.' });
  await submit(desk, 'Acuse', { 'Lo recibe': 'Encargado Uno' });
  expect(await pdfOf(desk, 'PDF')).toMatch(
    /Aviso de circulación nº 1.*abre todo el día.*Catenaria Ejemplo Encargado Uno/,
  );

  await press(desk, 'Consignas');
  const consigna = {
    Objeto: 'Auscultación',
    'Jefe operativo de pruebas': 'Jefa de Pruebas',
    'Desde las': '8:00',
    'Hasta las': '15:00',
    'Velocidad máxima (km/h)': '200',
  };
  await submit(desk, 'Publicar una consigna de pruebas', {
    ...consigna,
    'PK inicio, fila 1': '139',
    'PK fin, fila 1': '202',
  });
  expect(await pdfOf(desk, 'PDF')).toMatch(/Consigna de pruebas nº 1.*200 km\/h.*139\+000/);

  await press(desk, 'Visitas');
  await press(desk, 'Visita de seguridad');
  for (const point of await desk.getByRole('group', { name: 'Puntos comprobados' }).getByRole('combobox').all())
    await point.selectOption('good');
  await press(desk, 'Añadir fila');
  const measure = {
    'Incidencia, fila 1': 'Sin calces',
    'Medida correctora, fila 1': 'Reponerlos',
    'Responsable, fila 1': 'Vías Ejemplo',
    'Plazo, fila 1': '1/1/2099',
  };
  await fill(dialogOf(desk), {
    'La realiza': 'Jefa de Operaciones',
    'Base o tramo': 'Base',
    'Situación de seguridad': 'Correcta',
    ...measure,
  });
  await press(dialogOf(desk), /^Anotar/);
  await submit(desk, 'Darla por hecha', { 'Qué se ha hecho': 'Repuestos' });
  expect(await pdfOf(desk, 'Informe en PDF')).toMatch(/Sin calces Reponerlos.*Cerrada el/);
});

test('a trainee works a drill on the real desk, and sees what was refused and missed', async ({ host: { page } }) => {
  await press(page, 'Practicar: un turno tranquilo');
  const bar = page.getByRole('region', { name: 'Simulacro' });
  await expect(bar).toContainText('Llama Maquinista Uno: «Nº 11 a las 09:00. Tren A01 solicita');
  await call(page, '1', { Número: '11', Tren: 'A01' });
  await recordAndRepeat(page, 'Tren A01 solicita');
  await fill(page, { 'Hasta el pk': '160' });
  await press(page, /^Cursar/);
  await expect(page.getByRole('alert')).toBeVisible();
  for (let number = 1; number < 6; number++) {
    await expect(bar).toContainText(`${number} de 6`);
    await press(bar, 'Siguiente llamada');
  }
  await press(bar, 'Terminar');
  await expect(bar).toContainText('Hechos 1 de 8. Rechazos: 1');
  await press(bar, 'Ver el resultado');
  await expect(page.getByRole('region', { name: 'Faltó, o no coincide' })).toContainText('Autorizo a tren A01');
});
