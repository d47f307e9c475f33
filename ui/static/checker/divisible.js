// The rules other than pf that give parts of a cost. Each gives a split as if projects could take any amount, over the
// projects that meet the threshold. That split is then held to the costs.
'use strict';

const DIVISIBLE_RULES = new Map([
  ['stable-lottery', { proof: true, split: stableLotterySplit }],
  ['stable-committee', { proof: true, split: stableCommitteeSplit }],
  ['utilitarian-unit-sum', { proof: true, split: (...given) => utilitarianSplit(UNIT_SUM, ...given) }],
  ['utilitarian-unit-range', { proof: true, split: (...given) => utilitarianSplit(UNIT_RANGE, ...given) }],
  ['harmonic', { proof: false, split: harmonicSplit }],
  ['nash-two', { proof: false, split: nashTwoSplit }],
]);

async function checkDivisibleRule(vote, result, x, findings) {
  const rule = DIVISIBLE_RULES.get(vote.rule), kept = vote.all.filter(a => vote.meetsThreshold[a]);
  findings.need('rule', vote.rule, vote.funding !== 'whole' && !vote.hasMinimums && vote.exclusive.length === 0);
  let decided = { x: kept.map(() => 1) };
  if (kept.length > 1 || kept.length === vote.all.length) {
    if (rule.proof) {
      findings.need('certificate', result.certificate, isObject(result.certificate));
      findings.leftOut('equallyGood');
    }
    decided = await rule.split(among(vote, kept), result.certificate, findings);
  }
  const spread = values => vote.all.map(a => values[kept.indexOf(a)] ?? 0);
  const shares = withinCaps(spread(decided.x), vote.caps), seatChances = decided.seatChances && spread(decided.seatChances);
  vote.projects.forEach((project, a) => {
    findings.near('share', x[a], shares[a], project);
    findings.near('seatChance', result.projects[a].seatChance, seatChances?.[a], project);
  });
  findings.same('explanation.committeeSize', result.explanation?.committeeSize, decided.k);
}

/** The vote as if the other projects had been withdrawn. */
function among(vote, kept) {
  if (kept.length === vote.all.length) return vote;
  const positions = vote.all.map(a => kept.indexOf(a));
  const shorten = tiers => tiers.map(tier => tier.map(a => positions[a]).filter(a => a >= 0)).filter(tier => tier.length);
  const ballots = vote.ballots.map(({ copies, tiers }) => ({ copies, tiers: shorten(tiers) }))
    .filter(({ tiers }) => tiers.length);
  return {
    projects: kept.map(a => vote.projects[a]),
    all: kept.map((a, i) => i),
    ballots,
    voters: total(ballots.map(({ copies }) => copies)),
  };
}

/** min(cap, τ·x), with τ as large as the budget allows. */
function withinCaps(x, caps) {
  let full = x.map(() => false);
  for (;;) {
    const room = 1 - total(caps.filter((cap, a) => full[a])), rest = total(x.filter((share, a) => !full[a]));
    const shares = x.map((share, a) => (full[a] ? caps[a] : share && share * room / rest));
    if (shares.every((share, a) => !(share > caps[a]))) return shares;
    full = shares.map((share, a) => share >= caps[a]);
  }
}

function distribution(key, stated, vote, findings) {
  const values = findings.byProject(key, stated, vote);
  findings.near(`Σ ${key}`, total(values), 1);
  return values;
}

function harmonicSplit(vote) {
  const m = vote.projects.length, H = [0];
  for (let place = 1; place <= m; place++) H.push(H[place - 1] + 1 / place);
  // Every project gets the points of those left out, and a ranked one gets the difference on top.
  const points = vote.projects.map(() => 0);
  let forAll = 0;
  for (const { copies, tiers } of vote.ballots) {
    const length = total(tiers.map(tier => tier.length));
    const leftOut = length < m ? (H[m] - H[length]) / (m - length) : 0;
    forAll += copies * leftOut;
    let above = 0;
    for (const tier of tiers) {
      for (const a of tier) points[a] += copies * ((H[above + tier.length] - H[above]) / tier.length - leftOut);
      above += tier.length;
    }
  }
  return { x: points.map(own => 1 / (2 * m) + (own + forAll) / (2 * vote.voters * H[m])) };
}

/** The first project's share β solves p·ln β = (1 − p)·ln(1 − β), where a share p of the voters put it first. */
function nashTwoSplit(vote, certificate, findings) {
  findings.need('rule', 'nash-two', vote.projects.length === 2 && vote.ballots.every(({ tiers }) => tiers.length === 2));
  const p = total(vote.ballots.map(({ copies, tiers }) => (tiers[0][0] === 0 ? copies : 0))) / vote.voters;
  if (p === 0 || p === 1) return { x: [p, 1 - p] };
  let low = 0, high = 1;
  for (let halving = 0; halving < 50; halving++) {
    const middle = (low + high) / 2;
    if (p * Math.log(middle) < (1 - p) * Math.log(1 - middle)) low = middle;
    else high = middle;
  }
  return { x: [low, 1 - low] };
}
