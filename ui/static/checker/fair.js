// The proof of proportional fairness. With minimums or alternatives it covers the last count, and what follows from it.
'use strict';

function checkFairRule(vote, result, x, findings) {
  const certificate = findings.need('certificate', result.certificate, isObject(result.certificate));
  const repeats = vote.hasMinimums || vote.exclusive.length > 0;
  const steps = repeats ? findings.list('explanation.steps', result.explanation?.steps ?? []) : [];
  const { inPlay, returned, kept } = followSteps(vote, steps, findings);
  const ids = chosen => vote.all.filter(a => chosen[a]).map(a => vote.projects[a].id).sort();

  let last = x;
  if (repeats || vote.threshold > 0) {
    // An empty last count has no key.
    const stated = certificate.lastCount ?? (inPlay.includes(true) ? undefined : {});
    last = findings.byProject('certificate.lastCount', stated, vote);
    findings.same('certificate.lastCount', Object.keys(stated).sort(), ids(inPlay));
  }
  const held = vote.all.map(() => false);
  for (const id of findings.list('certificate.held', certificate.held ?? [])) {
    const a = findings.position('certificate.held', id, vote);
    findings.need('certificate.held', id, inPlay[a] && vote.minimums[a] > 0);
    held[a] = true;
  }
  findings.same('certificate.held', ids(kept.map((wasKept, a) => wasKept && held[a])), ids(kept));

  checkFairSplit(vote, last, inPlay, held, certificate, findings);
  const shares = repeats ? finishCount(vote, last, inPlay, returned, findings) : last;
  vote.projects.forEach((project, a) => findings.near('share', x[a], shares[a], project));
  findings.leftOut(steps.some(step => step.kind !== 'leftover') || held.includes(true) ? 'earlierCounts' : 'equallyGood');
}

/** Who is in play at the end, if the steps are as the result tells them. */
function followSteps(vote, steps, findings) {
  const inPlay = [...vote.eligible], returned = vote.all.map(() => false), kept = vote.all.map(() => false);
  for (const step of steps) {
    const a = findings.position('explanation.steps.project', step.project, vote);
    const possible = allowed => findings.need('explanation.steps.kind', step.kind, allowed, vote.projects[a]);
    if (step.kind === 'returned') {
      possible(vote.eligible[a] && !inPlay[a] && !returned[a]);
      inPlay[a] = returned[a] = true;
      kept.fill(false);
    } else if (step.kind === 'kept') {
      possible(inPlay[a]);
      kept[a] = true;
    } else if (step.kind !== 'leftover') {
      possible(inPlay[a] && ['dropped', 'no-room', 'passed-over', 'excluded'].includes(step.kind));
      inPlay[a] = kept[a] = false;
    }
  }
  return { inPlay, returned, kept };
}

/** No split of the projects in play has a factor below g² / (d·l + best(d, cap − l, 1 − Σ l)). */
function checkFairSplit(vote, x, inPlay, held, certificate, findings) {
  const caps = vote.caps.map((cap, a) => (inPlay[a] ? cap : 0));
  const holds = vote.minimums.map((minimum, a) => (held[a] ? minimum : 0));
  const z = findings.byProject('certificate.weights', certificate.weights, vote);
  for (const [key, split] of [['share', x], ['certificate.weights', z]]) {
    findings.atMost(`Σ ${key}`, total(split), 1 + ROUNDING);
    vote.projects.forEach((project, a) => findings.atMost(key, split[a], caps[a] * (1 + ROUNDING), project));
  }
  vote.projects.forEach((project, a) => findings.atLeast('share', x[a], holds[a] * (1 - ROUNDING), project));
  if (total(caps) <= 1) vote.projects.forEach((project, a) => findings.near('share', x[a], caps[a], project));
  if (total(vote.least.filter((amount, a) => held[a])) === vote.budget) return;

  const R = claims(vote, x), g = weighted(z, R), d = descent(vote, x, z, share => 1 / share ** 2);
  const room = caps.map((cap, a) => cap - holds[a]);
  const floor = g > 0 ? g * g / (weighted(holds, d) + best(d, room, 1 - total(holds))) : 0;
  findings.near('certificate.floor', certificate.floor, floor);
  findings.atMost('fairness', best(R, caps, 1), floor * (1 + 1e-8));
}

/** Checks that the procedure for minimums ends at this count, and then spends the rest as its step 6 does. */
function finishCount(vote, last, inPlay, returned, findings) {
  vote.all.filter(a => inPlay[a]).forEach(a =>
    findings.atLeast('certificate.lastCount', last[a], vote.minimums[a] * (1 - 1e-6), vote.projects[a]));
  const x = last.map((share, a) => (inPlay[a] ? Math.max(share, vote.minimums[a]) : 0));
  const waiting = () => vote.all.filter(a => vote.eligible[a] && !inPlay[a] && x[a] === 0 && !vote.rivals[a].some(b => x[b] > 0));

  const secondChance = claimsIfStarted(vote, x);
  waiting().filter(a => !returned[a]).forEach(a =>
    findings.atMost('claim', secondChance[a], 1 + 1e-6 + ROUNDING, vote.projects[a]));

  // Money is left only if every project in play has its cost.
  let left = vote.funding === 'open' ? 0 : vote.budget - total(vote.all.map(a => (inPlay[a] ? vote.projects[a].cost : 0)));
  while (left > 0) {
    const fitting = waiting().filter(a => vote.least[a] <= left);
    if (fitting.length === 0) break;
    const [a] = strongest(fitting, claimsIfStarted(vote, x)).sort(cheapestFirst(vote));
    const amount = Math.min(left, vote.projects[a].cost);
    x[a] = amount / vote.budget;
    left -= amount;
  }
  return x;
}
