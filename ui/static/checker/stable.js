// The proofs of the stable lottery and the stable committee.
'use strict';

function committeeSize(vote) {
  return Math.round(Math.sqrt(vote.projects.length));
}

function splitBySeats(vote, seatChances) {
  const k = committeeSize(vote);
  return { x: seatChances.map(chance => chance / (2 * k) + 1 / (2 * vote.projects.length)), seatChances, k };
}

async function stableLotterySplit(vote, certificate, findings) {
  const k = committeeSize(vote);
  const y = distribution('certificate.drawWeights', certificate.drawWeights, vote, findings);
  const z = distribution('certificate.weights', certificate.weights, vote, findings);
  const missed = share => Math.max(0, 1 - share);
  const envy = meanOverSupporters(vote, y, share => k * missed(share) ** k);
  // The weighted envy is convex in y, so it lies above its tangent for every other lottery.
  const d = descent(vote, y, z, share => k * k * missed(share) ** (k - 1));
  const floor = Math.max(0, weighted(z, envy) + weighted(y, d) - largest(d));
  findings.near('certificate.instability', certificate.instability, largest(envy));
  findings.near('certificate.floor', certificate.floor, floor);
  findings.atMost('certificate.instability', largest(envy), Math.min(1, floor + 1e-7));
  return splitBySeats(vote, await seatChancesOf(y, k, findings));
}

/**
 * A project has a seat if it is drawn, or if the top-up picks it. In a table over some projects, k! · table[j][k] is the
 * chance that k draws hit only them, and j different ones. Halving the list gives each project the table of all others.
 */
async function seatChancesOf(y, k, findings) {
  const m = y.length, chances = [];
  const withProject = (table, chance) => table.map((row, different) => row.map((sum, draws) => {
    for (let own = 1, term = chance; different > 0 && own <= draws; own++, term *= chance / own) {
      sum += table[different - 1][draws - own] * term;
    }
    return sum;
  }));
  const withProjects = (table, from, to) => y.slice(from, to).filter(chance => chance > 0).reduce(withProject, table);
  let orders = 1;
  for (let draw = 2; draw <= k; draw++) orders *= draw;

  async function visit(from, to, others) {
    if (to - from > 1) {
      const middle = (from + to) >> 1;
      await visit(from, middle, withProjects(others, middle, to));
      await visit(middle, to, withProjects(others, from, middle));
    } else {
      const toppedUp = total(others.slice(0, k).map((row, different) => row[k] * (k - different) / (m - different)));
      chances[from] = 1 - (1 - y[from]) ** k + orders * toppedUp;
      await findings.progress(from / m);
    }
  }
  const zeros = () => new Array(k + 1).fill(0), empty = zeros().map(zeros);
  empty[0][0] = 1;
  await visit(0, m, empty);
  return chances;
}

async function stableCommitteeSplit(vote, certificate, findings) {
  const k = committeeSize(vote), m = vote.projects.length;
  const members = new Set(findings.list('certificate.committee', certificate.committee)
    .map(id => findings.position('certificate.committee', id, vote)));
  findings.need('certificate.committee', certificate.committee, members.size === k);
  const instability = envious => k * largest(envious) / vote.voters;
  const stated = instability(enviousVoters(vote, members));
  findings.near('certificate.instability', certificate.instability, stated);
  findings.atMost('certificate.instability', stated, 16 - ROUNDING);

  for (const [i, leaving] of [...members].entries()) {
    const calmedBy = vote.all.map(() => new Float64Array(m));
    const envious = enviousVoters(vote, new Set([...members].filter(a => a !== leaving)), calmedBy);
    for (const joining of vote.all.filter(a => !members.has(a))) {
      const swapped = instability(envious.map((voters, a) => voters - calmedBy[joining][a]));
      findings.atMost('certificate.instability', stated, swapped, vote.projects[joining]);
    }
    await findings.progress(i / k);
  }
  return splitBySeats(vote, vote.all.map(a => (members.has(a) ? 1 : 0)));
}

/** V: the voters who put each project above every member. calmedBy[b][a] counts those who would not, with b seated. */
function enviousVoters(vote, members, calmedBy) {
  const envious = vote.projects.map(() => 0);
  for (const { copies, tiers } of vote.ballots) {
    const soFar = [];
    for (const tier of tiers) {
      if (tier.some(a => members.has(a))) break;
      soFar.push(...tier);
      for (const a of tier) {
        envious[a] += copies;
        if (calmedBy) soFar.forEach(b => { calmedBy[b][a] += copies; });
      }
    }
  }
  return envious;
}
