import { relative } from 'node:path';

const DECIDE = `
import { appendFileSync } from 'node:fs';
export function decide(...given) {
  const decision = decideByEveryRule(...given);
  const siteOf = (found) => globalThis.findingSites?.get(found);
  if (process.env.RULE_LOG)
    for (const site of decision.refusals.flatMap((found) => siteOf(found) ?? []))
      appendFileSync(process.env.RULE_LOG, JSON.stringify([site, globalThis.__vitest_worker__.filepath]) + '\\n');
  return { ...decision, refusals: decision.refusals.filter((found) => !siteOf(found) || siteOf(found) !== process.env.RULE_OFF) };
}`;

const MARK = `
function findingAt(site) {
  return (...given) => {
    const found = finding(...given);
    (globalThis.findingSites ??= new WeakMap()).set(found, site);
    if (process.env.RULE_LOG) logRule(process.env.RULE_LOG, JSON.stringify([site]) + '\\n');
    return found;
  };
}
import { appendFileSync as logRule } from 'node:fs';`;

/**
 * For scripts/bite.mjs. A rule is one place in the domain that makes a finding. RULE_LOG lists the rules that the
 * tests reach, and the test files in which they refuse; RULE_OFF=file:line stops that rule from refusing.
 */
export const ruleSwitch = {
  name: 'rule-switch',
  enforce: 'pre',
  transform(code, id) {
    const file = relative(process.cwd(), id).replaceAll('\\', '/');
    if (!/^shared\/.*(?<!\.test)\.ts$/.test(file)) return null;
    const marked = code
      .split('\n')
      .map((line, index) => line.replaceAll(/\bfinding\(/g, `findingAt('${file}:${index + 1}')(`))
      .join('\n');
    const whole = marked === code ? code : marked + MARK;
    return file === 'shared/office/decide.ts'
      ? whole.replace('export function decide(', 'function decideByEveryRule(') + DECIDE
      : whole;
  },
};
