// Shows what the checker found. Everything from a file is put on the page as text, never as markup.
'use strict';

const FAULTS_SHOWN = 5;

function element(tag, attributes, ...children) {
  const made = document.createElement(tag);
  Object.entries(attributes).forEach(([name, value]) => made.setAttribute(name, value));
  made.append(...children);
  return made;
}

/** A message's pieces, with these values in place of {0}, {1} and {2}. */
function sentence(pattern, ...values) {
  return pattern.split(/\{(\d)\}/).map((piece, i) => (i % 2 ? values[piece] : piece));
}

function literal(value) {
  const text = typeof value === 'object' ? JSON.stringify(value) : String(value);
  return element('code', { dir: 'ltr', translate: 'no' }, text.length > 200 ? text.slice(0, 200) + '…' : text);
}

/** `heading` is the tag that fits the page's outline. */
function reportOf(outcome, messages, heading) {
  return [
    element('ul', { class: 'checker-list' }, ...outcome.checks.map(check => checkItem(check, messages))),
    element(heading, { class: 'checker-heading', id: 'checker-gaps' }, messages.gaps),
    element('ul', { 'aria-labelledby': 'checker-gaps' },
      ...outcome.gaps.map(gap => element('li', { 'data-gap': gap }, messages[`gap.${gap}`]))),
    ...(outcome.passed ? [checkedFigures(outcome, messages)] : []),
  ];
}

function checkItem({ name, state, faults }, messages) {
  const lines = faults.slice(0, FAULTS_SHOWN).map(({ reason, key, stated, found, project }) => element('li', {},
    ...(project ? [element('bdi', {}, project), ': '] : []),
    ...sentence(messages[`fault.${reason}`], literal(key), literal(stated), literal(found))));
  const more = faults.length - FAULTS_SHOWN;
  if (more > 0) lines.push(element('li', {}, ...sentence(messages.moreFaults, String(more))));
  if (name === 'hash' && faults.some(({ reason }) => reason === 'differs')) lines.push(element('li', {}, messages.otherBudget));
  return element('li', { 'data-check': name, 'data-state': state },
    element('span', { class: 'tag' }, messages[`state.${state}`]), ' ',
    element('div', {}, messages[`check.${name}`], ...(lines.length ? [element('ul', {}, ...lines)] : [])));
}

/** What the visitor can hold against the pages, or against the council's announcement. */
function checkedFigures({ vote, result, draw, hash }, messages) {
  const fact = (label, ...value) => [element('dt', {}, label), element('dd', {}, ...value)];
  const winner = draw && vote.projects.find(project => project.id === draw.winner);
  const rows = result.projects.filter(project => project.funded).sort((a, b) => b.share - a.share).map(project =>
    element('tr', {},
      element('th', { scope: 'row' }, element('bdi', {}, project.name)),
      element('td', { class: 'number' }, literal(project.amount ?? `${(100 * project.share).toFixed(2)}%`))));
  const heading = element('tr', {},
    element('th', { scope: 'col' }, messages['figures.project']),
    element('th', { scope: 'col', class: 'number' }, messages[vote.budget ? 'figures.amount' : 'figures.share']));
  const roundedUp = figure => (figure === null ? '∞' : (Math.ceil((figure - ROUNDING) * 100) / 100).toFixed(2));
  const guarantees = GUARANTEES.filter(key => result.guarantee?.[key] !== undefined)
    .map(key => element('div', {}, literal(`${key}: ${roundedUp(result.guarantee[key])}`)));
  return element('details', {},
    element('summary', {}, messages.figures),
    element('dl', { class: 'checker-figures' },
      ...fact(messages['figures.rule'], literal(`${vote.rule}, ${vote.funding}`)),
      ...fact(messages['figures.ballots'], literal(vote.voters + vote.blank)),
      ...fact(messages['figures.hash'], literal(hash)),
      ...(guarantees.length ? fact(messages['figures.guarantees'], ...guarantees) : []),
      ...(draw ? fact(messages['figures.seed'], literal(draw.seed)) : []),
      ...(winner ? fact(messages['figures.winner'], element('bdi', {}, winner.name)) : [])),
    ...(rows.length ? [element('table', {}, element('thead', {}, heading), element('tbody', {}, ...rows))] : []));
}
