import { type ReactElement, useState } from 'react';
import { MAX_TEXT } from '#shared/office/fields';
import { useOffice } from '../api/desk-store';
import { useEntries } from '../api/entries';
import { ExportButton } from '../custody/ExportButton';
import { DayPicker } from '../ui/DayPicker';
import { Card } from '../ui/Table';
import { Tabs } from '../ui/Tabs';
import { EntryDetail } from './EntryDetail';
import { EntryList } from './EntryList';

const BOOK_TABS = { both: 'Los dos', block: 'Libro de bloqueo', register: 'Libro de registro de telefonemas' };

export function Books(): ReactElement {
  const { today } = useOffice();
  const [book, setBook] = useState<keyof typeof BOOK_TABS>('both');
  const [chosenDay, setDay] = useState<string | null>(null);
  const [text, setText] = useState('');
  const [selected, setSelected] = useState<number>();
  const day = chosenDay ?? today;
  const searching = text.trim() !== '';
  const found = useEntries(searching ? { book, text } : { book, from: day, to: day });
  return (
    <div className="screen">
      <header className="row">
        <h1>Libros</h1>
        <Tabs label="Libro" tabs={BOOK_TABS} current={book} onChange={setBook} />
        <div className="row push">
          <input
            type="search"
            aria-label="Buscar en todos los días"
            placeholder="Buscar en todos los días"
            maxLength={MAX_TEXT}
            value={text}
            onChange={({ target }) => setText(target.value)}
          />
          <DayPicker
            day={day}
            onChange={(next) => {
              setDay(next);
              setText('');
            }}
          />
          <ExportButton initial={{ from: day, to: day }} />
        </div>
      </header>
      <div className="columns grow">
        <div className="card stack">
          <EntryList
            label="Asientos"
            found={found}
            selected={selected}
            onSelect={({ seq }) => setSelected(seq)}
            empty={searching ? 'Ningún asiento contiene eso.' : 'No hay asientos ese día.'}
          />
        </div>
        <Card title={selected ? `Asiento ${selected}` : 'Asiento'}>
          {selected ? (
            <EntryDetail seq={selected} onSelect={({ seq }) => setSelected(seq)} />
          ) : (
            <p className="quiet">Elija uno para verlo con su petición, su concesión y su liberación.</p>
          )}
        </Card>
      </div>
    </div>
  );
}
