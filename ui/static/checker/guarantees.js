// Works every guarantee out again from the ballots and the split.
'use strict';

const GUARANTEES = [
  'fairness', 'core', 'coreAtTenPercent', 'fairnessAnyCompletion', 'coreUpToOne', 'distortionUnitSum', 'distortionUnitRange',
];

async function checkGuarantees(vote, result, x, findings) {
  const stated = findings.need('guarantee', result.guarantee, isObject(result.guarantee));
  const R = claims(vote, x), found = {};
  const headroom = vote.caps.map((cap, a) => Math.max(0, cap - x[a]));
  const core = s => Math.max(1, Math.min(best(R, vote.caps, s) / s, 1 + best(R, headroom, s) / s));
  if (vote.hasMinimums) {
    const started = claimsIfStarted(vote, x);
    const couldGetMore = vote.all.filter(a => x[a] < vote.caps[a] && vote.least[a] <= vote.budget);
    found.coreUpToOne = 1 + largest(couldGetMore.map(a => (x[a] === 0 ? started[a] : R[a])));
  } else {
    found.fairness = Math.max(1, best(R, vote.caps, 1));
    found.core = core(1 / vote.voters);
    found.coreAtTenPercent = core(0.1);
    found.fairnessAnyCompletion = Math.max(1, best(await claimsOfAnyCompletion(vote, x, R, findings), vote.caps, 1));
  }
  if (vote.funding === 'open') {
    found.distortionUnitSum = await distortion(vote, x, UNIT_SUM, findings);
    found.distortionUnitRange = await distortion(vote, x, UNIT_RANGE, findings);
  }
  GUARANTEES.forEach(key => findings.near(`guarantee.${key}`, stated[key], found[key]));

  const sizes = [...new Set([1, ...[1, 5, 10, 25, 50, 100].map(percent => Math.ceil(vote.voters * percent / 100))])];
  const groups = findings.list('explanation.groups', result.explanation?.groups);
  findings.same('explanation.groups.voters', groups.map(group => group.voters), sizes);
  groups.slice(0, sizes.length).forEach((group, i) => {
    const key = `explanation.groups[${i}]`, share = sizes[i] / vote.voters;
    const money = vote.budget && BigInt(vote.budget) * BigInt(sizes[i]) / BigInt(vote.voters);
    findings.near(`${key}.share`, group.share, share);
    findings.same(`${key}.money`, group.money, moneyText(vote, money));
    findings.near(`${key}.factor`, group.factor, found.coreUpToOne ?? core(share));
  });

  const bounds = findings.list('explanation.worstCases', result.explanation.worstCases), proven = worstCases(vote);
  findings.same('explanation.worstCases', bounds.map(bound => [bound.measure, bound.fromPaper]),
    proven.map(bound => [bound.measure, bound.fromPaper]));
  bounds.slice(0, proven.length).forEach((bound, i) =>
    findings.near(`explanation.worstCases[${i}].factor`, bound.factor, proven[i].factor));
}

async function claimsOfAnyCompletion(vote, x, R, findings) {
  const sums = vote.projects.map(() => 0), lastRankedBy = vote.projects.map(() => -1);
  for (const [i, { copies, tiers }] of vote.ballots.entries()) {
    const share = total(tiers.map(tier => shareOf(tier, x)));
    tiers.forEach(tier => tier.forEach(a => { lastRankedBy[a] = i; }));
    for (let a = 0; a < x.length; a++) {
      if (lastRankedBy[a] !== i) sums[a] += copies / (share + x[a]);
    }
    if (i % 1024 === 0) await findings.progress(i / vote.ballots.length);
  }
  return sums.map((sum, a) => R[a] + sum / vote.voters);
}

/** The theorems, which hold only for open funding without conditions. */
function worstCases(vote) {
  if (vote.funding !== 'open' || vote.threshold > 0 || vote.exclusive.length > 0) return [];
  const m = vote.projects.length, k = committeeSize(vote);
  const bound = (measure, factor, fromPaper = true) => ({ measure, factor, fromPaper });
  const strict = vote.ballots.every(({ tiers }) => tiers.every(tier => tier.length === 1));
  switch (vote.rule) {
    case 'pf': {
      const paper = bound('fairness', 2 * (1 + Math.log(2 * m)));
      const longest = largest(vote.ballots.map(({ tiers }) => tiers.length));
      return strict && longest < paper.factor ? [paper, bound('fairness', longest, false)] : [paper];
    }
    case 'stable-lottery': return [bound('distortion', 2 * Math.max(k, m / k))];
    case 'nash-two': return [bound('nashDistortion', Math.SQRT2)];
    default: return [];
  }
}
