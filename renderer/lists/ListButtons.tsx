import { type ReactElement, type ReactNode, useMemo, useState } from 'react';
import { LISTS, type ListName } from '#shared/lists/catalogue';
import { type Cell, textIn } from '#shared/lists/cells';
import { columnLetter, findLayout, interpret, type Layout, sayFault, titleOf } from '#shared/lists/interpret';
import type { List } from '#shared/lists/list';
import { ACTS, type ActName } from '#shared/office/catalogue';
import type { Typed } from '#shared/office/fields';
import { sayValue } from '#shared/telefonemas/wording';
import { download, messageOf, post } from '../api/client';
import { useOffice } from '../api/desk-store';
import { ActForm } from '../forms/ActForm';
import { type Draft, useCheck } from '../forms/use-check';
import { Action, FileAction } from '../ui/Action';
import { DialogButton } from '../ui/Dialog';
import { Fault } from '../ui/Fault';
import { Table } from '../ui/Table';

const SHOWN = 100;

interface Source {
  table: Cell[][];
  layout: Layout;
}

function ColumnChoices({
  list,
  source,
  onChange,
}: {
  list: List;
  source: Source;
  onChange: (source: Source) => void;
}): ReactElement {
  const { table, layout } = source;
  const header = table[layout.headerRow] ?? [];
  return (
    <fieldset className="fields">
      <legend className="quiet">
        La cabecera está en la fila {layout.headerRow + 1}. Corrija lo que no se haya entendido.
      </legend>
      {layout.fields.map((chosen, index) => (
        <label key={columnLetter(index)} className="field">
          <span className="label">
            {columnLetter(index)}: {textIn(header[index])}
          </span>
          <select
            value={chosen ?? ''}
            onChange={({ target }) =>
              onChange({ table, layout: { ...layout, fields: layout.fields.with(index, target.value || null) } })
            }
          >
            <option value="">(no se importa)</option>
            {Object.keys(list.fields).map((name) => (
              <option key={name} value={name}>
                {titleOf(list, name)}
              </option>
            ))}
          </select>
        </label>
      ))}
    </fieldset>
  );
}

const RowsPreview = ({ list, rows }: { list: List; rows: readonly Typed[] }): ReactElement => (
  <Table
    label="Filas entendidas"
    items={rows.slice(0, SHOWN)}
    empty=""
    columns={Object.entries(list.fields).map(([name, field]) => [
      titleOf(list, name),
      (row: Typed) => (field.control === 'pk' ? String(row[name] ?? '') : sayValue(field, row[name])),
    ])}
  />
);

function StoreRows({
  act,
  rows,
  preview,
  onDone,
}: {
  act: ActName;
  rows: Typed[];
  preview: ReactNode;
  onDone: () => void;
}): ReactElement {
  const [id, setId] = useState<string>(() => crypto.randomUUID());
  const draft: Draft = { id, act, typed: useMemo(() => ({ rows }), [rows]) };
  return (
    <ActForm
      draft={draft}
      check={useCheck(draft)}
      editor={preview}
      onChange={(next) => setId(next.id)}
      onRecorded={onDone}
      onCure={onDone}
    />
  );
}

/** The rows go into the register through an act, or to whoever asked for them. */
type Destination = { act: ActName } | { onRows: (rows: Typed[]) => void };

function Importer({
  name,
  destination,
  onDone,
}: {
  name: ListName;
  destination: Destination;
  onDone: () => void;
}): ReactElement {
  const list = LISTS[name];
  const [source, setSource] = useState<Source | null>(null);
  const [failure, setFailure] = useState<string | null>(null);
  async function read(content: Blob): Promise<void> {
    setSource(null);
    setFailure(null);
    await post<Cell[][]>(`/api/lists/${name}/read`, content).then(
      (table) => setSource({ table, layout: findLayout(list, table) }),
      (error) => setFailure(messageOf(error)),
    );
  }
  const { rows, faults } = useMemo(
    () => (source ? interpret(list, source.table, source.layout) : { rows: [], faults: [] }),
    [list, source],
  );
  const preview = <RowsPreview list={list} rows={rows} />;
  return (
    <div className="stack">
      <div className="row">
        <FileAction accept=".xlsx,.csv,.txt,.tsv" run={read}>
          Elegir un archivo XLSX o CSV
        </FileAction>
        <textarea
          aria-label="Pegar desde Excel"
          placeholder="o pegue aquí las celdas, con su cabecera"
          rows={1}
          cols={40}
          value=""
          onChange={({ target }) => void read(new Blob([target.value]))}
        />
        <Action className="push" run={() => download(`/api/lists/${name}?as=template`)}>
          Descargar la plantilla
        </Action>
      </div>
      <Fault message={failure} />
      {source && <ColumnChoices list={list} source={source} onChange={setSource} />}
      {faults.length > 0 && (
        <div className="notice danger" role="alert">
          <strong>No se importa nada hasta corregir esto ({faults.length})</strong>
          <ul>
            {faults.slice(0, SHOWN).map((fault) => (
              <li key={sayFault(fault)}>{sayFault(fault)}</li>
            ))}
          </ul>
        </div>
      )}
      {rows.length > 0 &&
        !faults.length &&
        ('act' in destination ? (
          <StoreRows act={destination.act} rows={rows} preview={preview} onDone={onDone} />
        ) : (
          <>
            {preview}
            <div className="row">
              <button
                type="button"
                className="primary"
                onClick={() => {
                  destination.onRows(rows);
                  onDone();
                }}
              >
                Usar estas {rows.length} filas
              </button>
            </div>
          </>
        ))}
    </div>
  );
}

/** Brings a list in from Excel, and takes it out again. */
export function ListButtons({ name, ...destination }: { name: ListName } & Destination): ReactElement {
  const { may } = useOffice();
  const title = LISTS[name].title.toLowerCase();
  return (
    <>
      {(!('act' in destination) || may(...ACTS[destination.act].roles)) && (
        <DialogButton label={`Importar ${title}`} wide>
          {(close) => <Importer name={name} destination={destination} onDone={close} />}
        </DialogButton>
      )}
      <Action run={() => download(`/api/lists/${name}`)}>Exportar a Excel</Action>
    </>
  );
}
