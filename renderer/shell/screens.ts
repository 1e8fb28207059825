import { type ComponentType, useSyncExternalStore } from 'react';
import type { State } from '#shared/office/state';
import { Audit } from '../audit/Audit';
import { Books } from '../books/Books';
import { LineScreen } from '../line/LineScreen';
import { Home } from '../office/Guide';
import { OfficeScreen } from '../office/OfficeScreen';
import { People } from '../people/People';
import { Programme } from '../programme/Programme';
import { Graph } from '../reports/Graph';
import { Reports } from '../reports/Reports';
import { Signalling } from '../signalling/Signalling';
import { Trains } from '../trains/Trains';

export interface Screen {
  path: string;
  title: string;
  component: ComponentType;
  shown?: (state: State) => boolean;
}

export const SCREENS: Screen[] = [
  { path: '', title: 'Puesto', component: Home },
  { path: 'libros', title: 'Libros', component: Books },
  { path: 'programa', title: 'Programa', component: Programme },
  { path: 'grafico', title: 'Gráfico', component: Graph },
  { path: 'trenes', title: 'Trenes', component: Trains },
  { path: 'personal', title: 'Personal', component: People },
  { path: 'linea', title: 'Línea', component: LineScreen },
  { path: 'oficina', title: 'Oficina', component: OfficeScreen },
  { path: 'informes', title: 'Informes', component: Reports },
  { path: 'auditoria', title: 'Auditoría', component: Audit },
  {
    path: 'senalizacion',
    title: 'Pruebas de señalización',
    component: Signalling,
    shown: ({ signalling }) => signalling.enabled,
  },
];

function onHashChange(listener: () => void): () => void {
  addEventListener('hashchange', listener);
  return () => removeEventListener('hashchange', listener);
}

export const usePath = (): string => useSyncExternalStore(onHashChange, () => location.hash.split('/')[1] ?? '');
