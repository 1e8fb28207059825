import { periodFields } from '#shared/api/export-fields';
import { readFields } from '#shared/office/reading';
import { accepted, UserError } from '../failure';
import { runTask } from '../jobs/run-task';
import { type PeriodInput, recordOf } from '../reports/periods';
import { type Call, download, READERS, type Route } from './route';

function periodAsked({ workspace }: Call, asked: unknown): PeriodInput {
  const { from, to } = accepted(readFields(periodFields, asked), periodFields);
  if (from > to) throw new UserError('bad-input', 'La fecha inicial es posterior a la final.');
  return { file: workspace.open.office.register.file, from, to, now: workspace.now };
}

function dayRecord(call: Call): unknown {
  const day = call.request.param('day');
  const { from, now } = periodAsked(call, { from: day, to: day });
  return recordOf(call.workspace.open.office.register, from, from, now);
}

async function workbook(call: Call): Promise<Response> {
  const period = periodAsked(call, call.request.query());
  return download(await runTask('periodWorkbook', period), `uso-de-la-via-${period.from}-a-${period.to}.xlsx`);
}

export const REPORT_ROUTES: Route[] = [
  { method: 'GET', path: '/api/days/:day', allow: READERS, handle: dayRecord },
  {
    method: 'GET',
    path: '/api/figures',
    allow: READERS,
    handle: (call) => runTask('periodFigures', periodAsked(call, call.request.query())),
  },
  { method: 'GET', path: '/api/figures/xlsx', allow: READERS, handle: workbook },
];
