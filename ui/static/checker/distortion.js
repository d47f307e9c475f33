// Distortion, and the proof of the utilitarian rules. In the worst case a voter values the first few tiers of their
// ballot equally, and the rest at nothing. A utility class says what each of `size` valued projects is worth.
'use strict';

const UNIT_SUM = size => 1 / size;
const UNIT_RANGE = () => 1;

/** The ways in which a voter can value their ballot, shortest first, with what each makes `point` worth to them. */
function prefixes(tiers, point, utility) {
  let size = 0, share = 0;
  return tiers.map(tier => {
    size += tier.length;
    share += shareOf(tier, point);
    return { each: utility(size), worth: utility(size) * share };
  });
}

/** Dinkelbach's iteration: find the utilities that most exceed the ratio so far, until none exceeds it. */
async function distortion(vote, x, utility, findings) {
  for (let ratio = 1; ;) {
    // What the split is worth if every voter values it least, and how each project's supporters change that.
    let splitAtLeast = 0;
    const split = vote.projects.map(() => 0), project = vote.projects.map(() => 0);
    for (const { copies, tiers } of vote.ballots) {
      const options = prefixes(tiers, x, utility);
      const gain = option => option.each - ratio * option.worth;
      const least = options.reduce((most, option) => Math.min(most, option.worth), Infinity);
      splitAtLeast += copies * least;
      let deep = options[options.length - 1];
      for (let t = tiers.length - 1; t >= 0; t--) {
        if (gain(options[t]) >= gain(deep)) deep = options[t];
        if (gain(deep) <= -ratio * least) continue;
        for (const a of tiers[t]) {
          project[a] += copies * deep.each;
          split[a] += copies * (deep.worth - least);
        }
      }
    }
    const next = largest(project.map((welfare, a) => (welfare > 0 ? welfare / (splitAtLeast + split[a]) : 0)));
    if (next === Infinity || !(next > ratio * (1 + 1e-14))) return Math.max(ratio, next);
    ratio = next;
    await findings.progress();
  }
}

/** Each project's mean utility, when every voter values what most favours the project `a` over `point`. */
function worstWelfare(vote, point, a, utility) {
  const welfare = vote.projects.map(() => 0);
  for (const { copies, tiers } of vote.ballots) {
    let size = 0, share = 0, hasIt = false, most = -Infinity, depth = 0, each = 0;
    for (let t = 0; t < tiers.length; t++) {
      size += tiers[t].length;
      share += shareOf(tiers[t], point);
      hasIt = hasIt || tiers[t].includes(a);
      const gain = utility(size) * ((hasIt ? 1 : 0) - share);
      if (gain > most) {
        most = gain;
        depth = t;
        each = utility(size);
      }
    }
    for (let t = 0; t <= depth; t++) {
      for (const b of tiers[t]) welfare[b] += copies * each;
    }
  }
  return welfare.map(sum => sum / vote.voters);
}

/** Any mix of utilities that fit the ballots bounds every split's distortion from below. */
async function utilitarianSplit(utility, vote, certificate, findings) {
  const x = distribution('certificate.openShares', certificate.openShares, vote, findings);
  const witnesses = findings.list('certificate.witnesses', certificate.witnesses ?? []);
  const mixed = vote.projects.map(() => 0);
  let favoured = 0;
  for (const [i, witness] of witnesses.entries()) {
    const point = findings.byProject('certificate.witnesses.point', witness.point, vote);
    const weights = findings.byProject('certificate.witnesses.weights', witness.weights, vote);
    for (const a of vote.all.filter(b => weights[b] > 0)) {
      const welfare = worstWelfare(vote, point, a, utility);
      if (welfare[a] === 0) continue;
      favoured += weights[a];
      welfare.forEach((value, b) => { mixed[b] += weights[a] * value / welfare[a]; });
      await findings.progress(i / witnesses.length);
    }
  }
  const floor = favoured > 0 ? Math.max(1, favoured / largest(mixed)) : 1;
  findings.near('certificate.floor', certificate.floor, floor);
  findings.atMost('distortion(certificate.openShares)', await distortion(vote, x, utility, findings), floor * (1 + 1e-6));
  return { x };
}
