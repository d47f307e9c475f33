// The money: that the amounts follow from the shares to the minor unit, and meet every condition.
'use strict';

function moneyText(vote, amount) {
  if (amount === undefined) return undefined;
  const digits = String(amount).replace('-', '').padStart(vote.decimals + 1, '0'), point = digits.length - vote.decimals;
  return (amount < 0 ? '-' : '') + digits.slice(0, point) + (vote.decimals ? '.' + digits.slice(point) : '');
}

function checkMoney(vote, result, x, findings) {
  findings.atMost('Σ share', total(x), 1 + ROUNDING);
  vote.projects.forEach((project, a) => {
    if (x[a] === 0) return;
    findings.atMost('share', x[a], vote.meetsThreshold[a] ? vote.caps[a] * (1 + ROUNDING) : 0, project);
    findings.atLeast('share', x[a], vote.minimums[a] * (1 - ROUNDING), project);
    if (vote.rivals[a].some(b => x[b] > 0)) findings.fault('alternative', 'exclusive', null, null, project);
  });

  const amounts = vote.budget ? roundToMultiples(vote, x, largestRemainder(vote, x)) : [];
  const show = amount => moneyText(vote, amount);
  vote.projects.forEach((project, a) => {
    findings.same('amount', result.projects[a].amount, show(amounts[a]), project);
    findings.same('funded', result.projects[a].funded, (amounts[a] ?? x[a]) > 0, project);
  });
  findings.same('unspent', result.unspent, show(vote.budget && vote.budget - total(amounts)));
  if (vote.budget) findings.atMost('Σ amount', total(amounts), vote.budget, undefined, show);
}

function mostMoney(vote, a) {
  return vote.funding === 'open' ? Infinity : vote.projects[a].cost;
}

/** Every share is a whole number of these parts of 1, so remainders can be compared without rounding. */
const PARTS = 2n ** 1074n;

function inParts(share) {
  let parts = PARTS;
  for (; !Number.isInteger(share); share *= 2) parts /= 2n;
  return BigInt(share) * parts;
}

function largestRemainder(vote, x) {
  const exact = x.map(share => inParts(share) * BigInt(vote.budget));
  const amounts = exact.map((parts, a) => x[a] && Math.min(mostMoney(vote, a), Math.max(vote.least[a], Number(parts / PARTS))));
  const spent = Number(exact.reduce((sum, parts) => sum + parts, PARTS / 2n) / PARTS);
  let left = Math.min(vote.budget, spent) - total(amounts);
  const remainders = exact.map((parts, a) => parts - BigInt(amounts[a]) * PARTS);
  for (const a of vote.all.filter(b => x[b] > 0).sort((b, c) => Math.sign(Number(remainders[c] - remainders[b])) || b - c)) {
    if (left > 0 && amounts[a] < mostMoney(vote, a)) {
      amounts[a]++;
      left--;
    }
  }
  return amounts;
}

function roundToMultiples(vote, x, exact) {
  const unit = vote.roundTo;
  if (!unit) return exact;
  const partFunded = vote.all.filter(a => exact[a] > 0 && exact[a] < mostMoney(vote, a));
  const lowered = a => exact[a] - exact[a] % unit, stopped = a => lowered(a) < vote.least[a];
  const amounts = [...exact];
  partFunded.forEach(a => { amounts[a] = Math.max(lowered(a), vote.least[a]); });
  let left = vote.budget - total(amounts);
  for (const a of partFunded.sort((b, c) => stopped(c) - stopped(b) || exact[c] % unit - exact[b] % unit || b - c)) {
    const raise = Math.min(lowered(a) + unit, mostMoney(vote, a)) - amounts[a];
    if (exact[a] % unit > 0 && raise <= left) {
      amounts[a] += raise;
      left -= raise;
    }
  }
  return amounts;
}
