// The Method of Equal Shares with cost utilities, and its Add1 completion.
'use strict';

/** About how many times a supporter's money is looked at, before the remaining endowments are left unchecked. */
const MOST_EQUAL_SHARES_WORK = 1e9;

async function equalSharesRounds(vote, result, findings) {
  const backers = vote.projects.map(() => []);
  vote.ballots.forEach(({ tiers }, i) => tiers.flat().forEach(a => backers[a].push(i)));
  const method = { vote, backers, copies: Float64Array.from(vote.ballots, ballot => ballot.copies), work: 0 };
  const first = vote.budget / vote.voters, unit = 10 ** vote.decimals;
  const endowmentAfter = raises => (raises === 0 ? first : (Math.floor(first / unit) + raises) * unit);
  const stated = result.explanation?.endowment;
  findings.need('explanation.endowment', stated, Number.isFinite(stated));
  const statedRaises = Math.floor(stated / unit) - Math.floor(first / unit);

  let raises = 0, rounds = equalSharesAt(method, first);
  while (stillFitting(vote, rounds).length > 0) {
    if (method.work > MOST_EQUAL_SHARES_WORK && raises < statedRaises - 1) {
      findings.leftOut('endowments');
      raises = statedRaises - 1;
    }
    const next = equalSharesAt(method, endowmentAfter(raises + 1));
    if (moneyLeft(vote, next) < 0) break;
    [raises, rounds] = [raises + 1, next];
    // It went on where the result stops, which is a fault however far it would go.
    if (raises > statedRaises) break;
    await findings.progress(Math.max(raises / statedRaises, method.work / MOST_EQUAL_SHARES_WORK));
  }
  findings.near('explanation.endowment', stated, endowmentAfter(raises));
  return rounds;
}

function equalSharesAt(method, endowment) {
  const { vote, backers } = method, rounds = [];
  const money = new Float64Array(vote.ballots.length).fill(endowment);
  // A project's strength is its cost over the most that a supporter pays. It only falls, so an old one is a limit.
  const strength = [...vote.supporters], price = [];
  let waiting = contenders(vote);
  for (;;) {
    const priced = [];
    let top = 0;
    for (const a of waiting.sort((b, c) => strength[c] - strength[b])) {
      if (strength[a] < top * (1 - ROUNDING)) break;
      price[a] = equalPrice(method, money, a);
      strength[a] = vote.projects[a].cost / price[a];
      top = Math.max(top, strength[a]);
      priced.push(a);
    }
    if (top === 0) return rounds;
    const [winner] = strongest(priced, strength)
      .sort((a, b) => vote.supporters[b] - vote.supporters[a] || cheapestFirst(vote)(a, b));
    for (const i of backers[winner]) money[i] = Math.max(0, money[i] - price[winner]);
    rounds.push({ winner, value: price[winner] });
    waiting = waiting.filter(a => strength[a] > 0 && a !== winner && !vote.rivals[winner].includes(a));
  }
}

/** What each supporter pays, if those who have less pay all they have. It is infinite if they cannot afford it. */
function equalPrice(method, money, a) {
  const { vote, copies } = method, backers = method.backers[a], cost = vote.projects[a].cost;
  for (let price = cost / vote.supporters[a]; ;) {
    let fromPoor = 0, rich = 0, most = 0;
    for (const i of backers) {
      if (money[i] < price) fromPoor += copies[i] * money[i];
      else rich += copies[i];
      if (money[i] > most) most = money[i];
    }
    method.work += backers.length + 200;
    if (rich === 0) return fromPoor >= cost * (1 - 1e-12) ? most : Infinity;
    const next = (cost - fromPoor) / rich;
    if (next <= price) return price;
    price = next;
  }
}
