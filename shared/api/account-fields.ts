import { z } from 'zod';
import { ROLES } from '../office/act';
import * as f from '../office/fields';

const secret = (label: string, schema: z.ZodString): f.Field<z.ZodString> => ({
  label,
  control: 'password',
  schema: schema.max(200),
});
const password = (label: string): f.Field<z.ZodString> => secret(label, z.string());
const newPassword = (label: string): f.Field<z.ZodString> =>
  secret(label, z.string().min(8, 'Debe tener al menos 8 caracteres.'));

const name = f.text('Nombre de la cuenta');

export const signInFields = { name, password: password('Contraseña') };
export const firstAccountFields = { name, password: newPassword('Contraseña (8 caracteres o más)') };
export const recoveryFields = {
  name,
  code: f.text('Código de recuperación'),
  password: newPassword('Nueva contraseña'),
};
export const passwordChangeFields = {
  current: password('Contraseña actual'),
  password: newPassword('Nueva contraseña'),
};

export const accountFields = {
  role: f.choice('Papel', ROLES),
  person: { ...f.optional(f.person('Persona de la lista')), when: ({ role }: f.Typed) => role === 'chief' },
  name,
  /** Left out, an existing account keeps its password. */
  password: f.optional(newPassword('Contraseña (8 caracteres o más)')),
  disabled: f.flag('Cuenta desactivada'),
};
