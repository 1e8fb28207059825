import * as f from '../office/fields';

const noted = (label: string) => f.optional(f.text(label));
const check = (label: string) =>
  f.optional(f.choice(label, { good: 'Correcto', faulty: 'Defectuoso', absent: 'No procede' }));

/** The acta de reconocimiento: the fields of Annex 3 that the fleet does not already hold, and the checks of §6.5. */
export const actaFields = {
  vehicle: f.vehicle(),
  date: f.date('Fecha'),
  base: noted('Base de trabajos'),
  inspector: f.text('Responsable del reconocimiento'),
  fit: f.either('Resultado', 'apto', 'no apto'),
  identity: f.optional(
    f.group('Datos identificativos', {
      operator: noted('Operador / técnica'),
      contact: noted('Persona de contacto'),
      maker: noted('Fabricante'),
      uic: noted('Número UIC'),
      otherNumbers: noted('Otras numeraciones'),
      built: f.optional(f.integer('Año de fabricación', 1900, 2200)),
      lastOverhaul: f.optional(f.date('Última revisión / ITV')),
    }),
  ),
  technical: f.optional(
    f.group('Datos técnicos', {
      traction: noted('Tipo de tracción'),
      multipleWorking: noted('Mando múltiple'),
      widthM: f.optional(f.decimal('Anchura total (m)', 0.5, 10)),
      heightM: f.optional(f.decimal('Altura total (m)', 0.1, 10)),
      distributor: noted('Distribuidor'),
      coupling: noted('Tipo de enganche'),
      axles: f.optional(f.integer('Número de ejes', 1, 200)),
      liftLimiterType: noted('Tipo de limitador de elevación'),
      steeringLockType: noted('Tipo de bloqueo de dirección'),
    }),
  ),
  checks: f.optional(
    f.group('Comprobaciones y elementos de seguridad', {
      headLights: check('Señalización por cabeza'),
      tailLights: check('Señalización por cola'),
      brakes: check('Dispositivos de freno'),
      couplings: check('Dispositivos de enganche'),
      runningGear: check('Órganos de rodadura'),
      safetyDevices: check('Dispositivos de seguridad'),
      markings: check('Marcaje y rotulación'),
      gauge: check('Gálibo'),
      fastenings: check('Fijación de partes y carga'),
      chocks: check('Calces antideriva'),
      chockCondition: check('Estado de los calces'),
      horn: check('Bocina'),
      protectionSignals: check('Señales de protección'),
      pushingBrake: check('Freno para trenes empujados'),
      lamps: check('Linternas'),
      liftLimiter: check('Limitador de elevación'),
      steeringLock: check('Bloqueo de dirección'),
      trackCompatibility: check('Rodadura compatible con la vía'),
    }),
  ),
  remarks: f.optional(f.paragraph('Observaciones')),
  photos: f.photos('Fotografías'),
};
export type Acta = f.Values<typeof actaFields>;
