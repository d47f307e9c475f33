// The model of docs/counting.md: caps, minimums, support and claims. `x` is a split, and `a` a project's position.
'use strict';

function total(values) {
  return values.reduce((sum, value) => sum + value, 0);
}

function largest(values) {
  return values.reduce((most, value) => Math.max(most, value), 0);
}

/** The vote with all that follows from its file alone. */
function withModel(vote) {
  const { projects, budget, funding } = vote;
  const supporters = projects.map(() => 0);
  forEachTier(vote, (copies, tier) => tier.forEach(a => { supporters[a] += copies; }));
  const least = projects.map(project => (funding === 'whole' ? project.cost : funding === 'capped' ? project.minimum : 0));
  const points = projects.some(project => project.points !== undefined) ? projects.map(project => project.points) : null;
  const meetsThreshold = projects.map((project, a) => !vote.threshold || (points ?? supporters)[a] >= vote.threshold);
  const rivals = projects.map(() => []);
  for (const ids of vote.exclusive) {
    const group = ids.map(id => projects.findIndex(project => project.id === id)).filter(a => a >= 0);
    group.forEach(a => rivals[a].push(...group.filter(other => other !== a)));
  }
  return {
    ...vote, supporters, points, meetsThreshold, rivals, least,
    all: projects.map((project, a) => a),
    caps: projects.map(project => (funding === 'open' ? 1 : project.cost / budget)),
    minimums: least.map(amount => (amount ? amount / budget : 0)),
    hasMinimums: funding === 'whole' || least.some(amount => amount > 0),
    eligible: projects.map((project, a) => supporters[a] > 0 && meetsThreshold[a] && !(least[a] > budget)),
  };
}

/** Visits each tier with its place: 1 more than the number of projects above it. */
function forEachTier(vote, visit) {
  for (const { copies, tiers } of vote.ballots) {
    let place = 1;
    for (const tier of tiers) {
      visit(copies, tier, place);
      place += tier.length;
    }
  }
}

function shareOf(tier, x) {
  let share = 0;
  for (const a of tier) share += x[a];
  return share;
}

/** For each project a: (1/n) Σ term(x(h_i(a)), a), over the voters who rank it. */
function meanOverSupporters(vote, x, term) {
  const sums = vote.projects.map(() => 0);
  for (const { copies, tiers } of vote.ballots) {
    let share = 0;
    for (const tier of tiers) {
      share += shareOf(tier, x);
      for (const a of tier) sums[a] += copies * term(share, a);
    }
  }
  return sums.map(sum => sum / vote.voters);
}

/** R */
function claims(vote, x) {
  return meanOverSupporters(vote, x, share => 1 / share);
}

/** R⁺ */
function claimsIfStarted(vote, x) {
  return meanOverSupporters(vote, x, (share, a) => 1 / (share + vote.minimums[a]));
}

/** For each project b: how fast Σ z_a (1/n) Σ f(x(h_i(a))) falls as x_b rises, where fall is −f′. */
function descent(vote, x, z, fall) {
  const sums = vote.projects.map(() => 0);
  for (const { copies, tiers } of vote.ballots) {
    let share = 0, fromHereDown = 0;
    const terms = tiers.map(tier => {
      share += shareOf(tier, x);
      const weight = shareOf(tier, z);
      return weight > 0 ? weight * fall(share) : 0;
    });
    for (let t = tiers.length - 1; t >= 0; t--) {
      fromHereDown += terms[t];
      for (const b of tiers[t]) sums[b] += copies * fromHereDown;
    }
  }
  return sums.map(sum => sum / vote.voters);
}

/** Σ z_a v_a, where a weight of zero cancels even an infinite value. */
function weighted(z, values) {
  return total(z.map((weight, a) => (weight > 0 ? weight * values[a] : 0)));
}

/** The z behind best(v, c, s): fill from the highest value down. */
function fill(values, caps, room) {
  const z = values.map(() => 0);
  for (const a of values.map((value, b) => b).sort((b, c) => values[c] - values[b] || b - c)) {
    z[a] = Math.max(0, Math.min(caps[a], room));
    room -= z[a];
  }
  return z;
}

function best(values, caps, room) {
  return weighted(fill(values, caps, room), values);
}

/** Those of the candidates whose value ties with the highest. */
function strongest(candidates, values) {
  const top = largest(candidates.map(a => values[a]));
  return candidates.filter(a => values[a] >= top * (1 - 1e-12));
}

function cheapestFirst(vote) {
  return (a, b) => vote.projects[a].cost - vote.projects[b].cost || a - b;
}
