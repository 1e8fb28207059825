import { Fault } from '../ui/Fault';
import './reports.css';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { type ReactElement, useState } from 'react';
import { periodFields } from '#shared/api/export-fields';
import { quantity } from '#shared/language/spanish';
import type { Typed } from '#shared/office/fields';
import { readFields } from '#shared/office/reading';
import { type CompanyFigures, FIGURE_NAMES } from '#shared/reports/figures';
import { plusDays } from '#shared/time/local-time';
import { download, get } from '../api/client';
import { useOffice } from '../api/desk-store';
import { FieldList } from '../forms/FieldList';
import { Action, Print } from '../ui/Action';
import { Card, Table } from '../ui/Table';

type Name = keyof typeof FIGURE_NAMES;

function Chart({
  title,
  rows,
  series,
}: {
  title: string;
  rows: readonly CompanyFigures[];
  series: [name: Name, tone: string][];
}): ReactElement {
  const total = (row: CompanyFigures): number => series.reduce((sum, [name]) => sum + row[name], 0);
  const longest = Math.max(...rows.map(total)) || 1;
  return (
    <Card title={title}>
      {series.length > 1 && (
        <p className="row">
          {series.map(([name, tone]) => (
            <span key={name} className={`tag ${tone}`}>
              {FIGURE_NAMES[name].replace('Horas de ', '')}
            </span>
          ))}
        </p>
      )}
      {rows.map((row) => (
        <div key={row.company}>
          <p className="row">
            {row.company} <strong className="push">{quantity(total(row))}</strong>
          </p>
          <div
            className="bar"
            role="img"
            aria-label={series.map(([name]) => `${FIGURE_NAMES[name]}: ${quantity(row[name])}`).join('; ')}
          >
            {series.map(([name, tone]) => (
              <span key={name} className={tone} style={{ width: `${(row[name] / longest) * 100}%` }} />
            ))}
          </div>
        </div>
      ))}
    </Card>
  );
}

export function Reports(): ReactElement {
  const { state, today } = useOffice();
  const [typed, setTyped] = useState<Typed>({ from: plusDays(today, -6), to: today });
  const period = readFields(periodFields, typed);
  const query = period.ok ? new URLSearchParams(period.value).toString() : '';
  const {
    data: rows = [],
    error,
    isPending,
  } = useQuery({
    queryKey: ['figures', state.register.id, query],
    queryFn: () => get<CompanyFigures[]>(`/api/figures?${query}`),
    enabled: period.ok,
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  return (
    <div className="screen">
      <header className="row ends">
        <h1>Informes</h1>
        <div className="period">
          <FieldList
            fields={periodFields}
            values={typed}
            problems={period.ok ? [] : period.problems}
            onChange={(change) => setTyped({ ...typed, ...change })}
          />
        </div>
        <Action className="push" run={() => download(`/api/figures/xlsx?${query}`)}>
          Exportar a Excel
        </Action>
        <Print name="day" id={String(typed.to)}>
          Parte del último día en PDF
        </Print>
      </header>
      <Fault message={error?.message} />
      {rows.length > 0 && (
        <div className="charts">
          <Chart
            title="Horas de vía"
            rows={rows}
            series={[
              ['worksHours', 'works'],
              ['blockedHours', 'blocked'],
              ['trainHours', 'train'],
            ]}
          />
          <Chart title="Trenes-km" rows={rows} series={[['trainKm', 'train']]} />
          <Chart title="Espera media hasta la concesión (min)" rows={rows} series={[['meanWaitMinutes', 'free']]} />
        </div>
      )}
      <Card title="Por empresa">
        <Table
          label="Uso de la vía"
          items={rows}
          empty={isPending ? 'Calculando…' : 'No se concedió nada en ese periodo.'}
          columns={[
            ['Empresa', (row) => row.company],
            ...(Object.keys(FIGURE_NAMES) as Name[]).map((name): [string, (row: CompanyFigures) => string] => [
              FIGURE_NAMES[name],
              (row) => quantity(row[name]),
            ]),
          ]}
        />
      </Card>
    </div>
  );
}
