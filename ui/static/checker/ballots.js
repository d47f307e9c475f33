// Reads a published file of ballots, Pabulib or PrefLib, into a vote:
//   rule, funding           as the file names them
//   projects                {id, name, cost, minimum, points}, in the published order; money is in minor units
//   ballots                 {copies, tiers}, where a tier lists projects by their position in `projects`
//   voters, blank           the numbers of counted and of blank ballots
//   budget, decimals, longest, threshold, roundTo, exclusive
'use strict';

/** A file that cannot be checked at all. `reason` is the key of a message. */
class Unreadable extends Error {
  constructor(reason, ...details) {
    super(reason);
    this.reason = reason;
    this.details = details;
  }
}

const WRITTEN_BY = /Written by Fairsplit, which counted it with the rule (\S+) and (\S+) funding/;

async function readBallots(file, progress) {
  const text = new TextDecoder().decode(file.bytes);
  const place = { line: 0 };
  try {
    return await (text.startsWith('#') ? readPrefLib : readPabulib)(text, place, progress);
  } catch (error) {
    throw error instanceof Unreadable
      ? new Unreadable(error.reason, file.name)
      : new Unreadable('badLine', file.name, place.line);
  }
}

async function readPabulib(text, place, progress) {
  const meta = new Map(), numbers = new Map(), withdrawn = new Set();
  const readId = id => id.replace(/%2C|%25/g, decodeURIComponent);
  let section, columns, vote;
  for (const cells of semicolonRows(text, place)) {
    const cell = name => cells[columns.indexOf(name)];
    if (cells.length === 1 && ['META', 'PROJECTS', 'VOTES'].includes(cells[0])) {
      [section, columns] = [cells[0], null];
      if (section === 'PROJECTS') {
        const comment = meta.get('comment') ?? '';
        vote = emptyVote(comment, meta.get('budget'), /Conditions: (.*?)(?: #\d+: |$)/.exec(comment)?.[1]);
        vote.longest = wholeNumber(meta.get('max_length') ?? '0');
        vote.statedBallots = wholeNumber(meta.get('num_votes'));
      }
    } else if (!columns) {
      columns = cells;
    } else if (section === 'META') {
      meta.set(cells[0], cells[1]);
    } else if (section === 'PROJECTS' && cell('cost') === '999999999') {
      withdrawn.add(cell('project_id'));
    } else if (section === 'PROJECTS') {
      demand(!numbers.has(cell('project_id')));
      numbers.set(cell('project_id'), vote.projects.length);
      vote.projects.push({
        id: readId(cell('project_id')),
        name: cell('name'),
        cost: minorUnits(cell('cost'), vote.decimals),
        minimum: cell('minimum') ? minorUnits(cell('minimum'), vote.decimals) : 0,
        points: cell('points') === undefined ? undefined : finiteNumber(cell('points')),
        pointsOnBallots: 0,
      });
    } else {
      const list = name => (cell(name) === '' ? [] : cell(name).split(','));
      const type = meta.get('vote_type'), ids = list('vote');
      const points = ['approval', 'choose-1'].includes(type) ? ids.map(() => 1)
        : type === 'ordinal' ? ids.map((id, i) => ids.length - i)
        : list('points').map(finiteNumber);
      demand(ids.length === 0 || points.length === ids.length);
      const marks = ids.map((id, i) => ({ id, project: numbers.get(id), points: points[i] }))
        .filter(mark => mark.points > 0 && !withdrawn.has(mark.id));
      addBallot(vote, tiersByPoints(marks), 1);
      marks.forEach(mark => { vote.projects[mark.project].pointsOnBallots += mark.points; });
      if (place.line % 1024 === 0) await progress(place.fraction);
    }
  }
  demand(section === 'VOTES');
  // Under the type scoring, a row's points stand only for its order, and any totals are in the column of PROJECTS.
  vote.pointsAsCast = meta.get('vote_type') === 'cumulative';
  if (vote.pointsAsCast) vote.projects.forEach(project => { project.points = project.pointsOnBallots; });
  return finishVote(vote);
}

function* semicolonRows(text, place) {
  const field = /(?:"([^"]*(?:""[^"]*)*)"|([^;\r\n]*))(;|\r?\n|$)/y;
  while (field.lastIndex < text.length) {
    const cells = [];
    place.line++;
    for (let end = ';'; end === ';';) {
      const [, quoted, plain, separator] = field.exec(text);
      cells.push(plain ?? quoted.replace(/""/g, '"'));
      end = separator;
    }
    place.fraction = field.lastIndex / text.length;
    if (cells.length > 1 || cells[0] !== '') yield cells;
  }
}

function tiersByPoints(marks) {
  const tiers = [];
  marks.sort((a, b) => b.points - a.points).forEach((mark, i) => {
    if (i === 0 || mark.points < marks[i - 1].points) tiers.push([]);
    tiers[tiers.length - 1].push(mark.project);
  });
  return tiers;
}

async function readPrefLib(text, place, progress) {
  const lines = text.split(/\r?\n/), header = new Map();
  for (; lines[place.line]?.startsWith('#'); place.line++) {
    const [, key, value] = /^# ([^:]*): ?(.*)$/s.exec(lines[place.line]) ?? [];
    header.set(key, value);
  }
  const vote = emptyVote(header.get('DESCRIPTION') ?? '', header.get('BUDGET'), header.get('FAIRSPLIT CONDITIONS'));
  vote.longest = wholeNumber(header.get('LONGEST BALLOT') ?? '0');
  vote.statedBallots = wholeNumber(header.get('NUMBER VOTERS'));
  const numbers = new Map();
  for (const key of header.keys()) {
    const [, number] = /^ALTERNATIVE NAME (\d+)$/.exec(key) ?? [];
    if (!number) continue;
    numbers.set(number, vote.projects.length);
    const about = what => header.get(`ALTERNATIVE ${what} ${number}`);
    const id = about('ID') ?? number;
    vote.projects.push({
      id,
      name: about('NAME') || id,
      // Without a budget, costs play no part.
      cost: vote.budget && about('COST') && minorUnits(about('COST'), vote.decimals),
      minimum: 0,
    });
  }
  for (const line of lines.slice(place.line)) {
    place.line++;
    if (line === '') continue;
    const [, copies, order] = /^(\d+): ?(.*)$/.exec(line);
    const tiers = order === '' ? [] : order.match(/\{[^}]*\}|[^,]+/g);
    const projectsOf = tier => tier.replace(/[{}]/g, '').split(',').map(number => numbers.get(number));
    addBallot(vote, tiers.map(projectsOf), wholeNumber(copies));
    if (place.line % 1024 === 0) await progress(place.line / lines.length);
  }
  return finishVote(vote);
}

function emptyVote(description, budget, conditions) {
  const [, rule, funding] = WRITTEN_BY.exec(description) ?? [];
  if (!rule) throw new Unreadable('notPublished');
  const decimals = budget?.split('.')[1]?.length ?? 0;
  const vote = {
    rule, funding, decimals,
    budget: budget && minorUnits(budget, decimals),
    projects: [], distinct: new Map(), voters: 0, blank: 0, threshold: 0, roundTo: 0, exclusive: [],
  };
  for (const word of conditions?.split(' ') ?? []) {
    const [name, value] = word.split('=');
    if (name === 'threshold') vote.threshold = wholeNumber(value);
    else if (name === 'roundTo') vote.roundTo = minorUnits(value, decimals);
    else if (name === 'exclusive') vote.exclusive.push(value.split(',').map(id => decodeURIComponent(id.replace(/\+/g, ' '))));
    else demand(false);
  }
  return vote;
}

function addBallot(vote, tiers, copies) {
  if (tiers.length === 0) {
    vote.blank += copies;
    return;
  }
  const key = tiers.join('>');
  if (!vote.distinct.has(key)) {
    const named = [].concat(...tiers);
    demand(named.every(project => vote.projects[project]) && new Set(named).size === named.length);
    vote.longest = Math.max(vote.longest, named.length);
    vote.distinct.set(key, { copies: 0, tiers });
  }
  vote.distinct.get(key).copies += copies;
  vote.voters += copies;
}

function finishVote({ distinct, ...vote }) {
  return { ...vote, ballots: [...distinct.values()] };
}

function demand(condition) {
  if (!condition) throw new Error('The file is not as Fairsplit writes it.');
}

function wholeNumber(text) {
  demand(/^\d{1,15}$/.test(text));
  return Number(text);
}

function finiteNumber(text) {
  demand(text !== '' && Number.isFinite(Number(text)));
  return Number(text);
}

/** An amount has at most 15 digits, so a JavaScript number holds it exactly. */
function minorUnits(text, decimals) {
  const [, units, fraction = ''] = /^(\d+)(?:\.(\d+))?$/.exec(text);
  demand(/^0*$/.test(fraction.slice(decimals)));
  return wholeNumber(units + fraction.slice(0, decimals).padEnd(decimals, '0'));
}
