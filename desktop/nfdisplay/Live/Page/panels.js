// Shows the cost, the findings, the errors and the debug output.
import { byId, fill, make, setText } from './dom.js';

const LINES_KEPT = 500;

const number = value => value.toLocaleString('en');
const count = (value, noun) => `${number(value)} ${noun}${value === 1 ? '' : 's'}`;
const verdict = rule => !rule.isBroken ? 'a note' : rule.count > 1 ? `broken ${number(rule.count)} times` : 'broken once';

export function showProblem({ errors, failure, run }) {
  const lines = errors.length ? errors : failure ? [failure] : [];
  byId('problem').hidden = !lines.length;
  setText(byId('problem-title'), !errors.length ? 'The program has stopped'
    : run ? 'The saved source cannot run, so this is still the program before it' : 'The program cannot run');
  fill('problem-lines', lines, line => {
    const place = /^.*?:\d+:/.exec(line)?.[0] ?? '';
    return make('li', {}, make('b', {}, place), line.slice(place.length));
  });
}

export function showCost({ costs, frames, frameCount, caveat, costlyLines, methods }) {
  const last = frames.at(-1);
  const headline = last ?? costs.find(row => row.name === 'first paint');
  setText(byId('frame-time'), headline ? `${headline.range} ms` : '');
  setText(byId('frame-note'), last ? `frame ${number(frameCount)}` : headline ? 'first paint' : 'Nothing has been painted yet.');

  const tallest = Math.max(...frames.map(frame => frame.milliseconds));
  byId('chart').hidden = !frames.length;
  fill('chart', frames, frame => make('i', {
    share: 100 * frame.milliseconds / tallest,
    className: frame.objects ? 'allocates' : '',
    title: `${frame.range} ms, ${count(frame.objects, 'object')}`,
  }));

  fill('costs', last ? [...costs, last] : costs, row => make('tr', {},
    make('th', {}, row.name),
    make('td', {}, number(row.instructions)),
    make('td', { className: row.objects && row.name.endsWith('frame') ? 'allocates' : '' }, number(row.objects)),
    make('td', {}, number(row.transfers)),
    make('td', {}, row.range)));
  setText(byId('caveat'), caveat ?? '');

  setText(byId('methods-note'), last ? 'after the first paint' : 'in the first paint');
  showShares('costly-lines', costlyLines);
  showShares('methods', methods);
}

function showShares(id, rows) {
  fill(id, rows.map(row => [row.name, Math.round(row.share)]), ([name, share]) =>
    make('li', { share }, make('span', {}, name), make('span', {}, `${share}%`)));
}

export function showHeap({ heap }) {
  setText(byId('heap-bytes'), heap ? count(heap.bytes, 'byte') : '');
  setText(byId('heap-fit'), heap?.fit ?? '');
  fill('holders', heap?.holders ?? [], holder => make('li', { share: 100 * holder.bytes / heap.bytes },
    make('span', {}, holder.label), make('span', {}, number(holder.bytes))));
}

export function showFindings({ allocations, rules, notes }) {
  fill('allocations', allocations, line =>
    make('li', {}, make('b', {}, line.place), ` ${count(line.objects, 'object')}`, make('small', {}, line.causes)));
  fill('rules', rules, rule => make('li', { className: rule.isBroken ? 'broken' : '' }, rule.message,
    make('small', {}, `${rule.source}; ${verdict(rule)}, from ${rule.seconds.toFixed(3)} s`)));
  byId('notes-section').hidden = !notes.length;
  fill('notes', notes, note => make('li', {}, note));
}

export function addOutput(lines) {
  const list = byId('lines');
  const follows = list.scrollTop + list.clientHeight >= list.scrollHeight - 4;
  list.append(...lines.map(line => make('li', {}, make('time', {}, line.seconds.toFixed(3)), make('span', {}, line.text))));
  while (list.childElementCount > LINES_KEPT) list.firstChild.remove();
  if (follows && lines.length) list.scrollTop = list.scrollHeight;
}
