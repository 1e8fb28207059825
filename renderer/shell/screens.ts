import { type ComponentType, useSyncExternalStore } from 'react';
import type { State } from '#shared/office/state';
import { Audit } from '../audit/Audit';
import { Books } from '../books/Books';
import { Desk } from '../desk/Desk';
import { OfficeScreen } from '../office/OfficeScreen';

export interface Screen {
  path: string;
  title: string;
  component: ComponentType;
  shown?: (state: State) => boolean;
}

export const SCREENS: Screen[] = [
  { path: '', title: 'Puesto', component: Desk },
  { path: 'libros', title: 'Libros', component: Books },
  { path: 'oficina', title: 'Oficina', component: OfficeScreen },
  { path: 'auditoria', title: 'Auditoría', component: Audit },
];

function onHashChange(listener: () => void): () => void {
  addEventListener('hashchange', listener);
  return () => removeEventListener('hashchange', listener);
}

export const usePath = (): string => useSyncExternalStore(onHashChange, () => location.hash.split('/')[1] ?? '');
