// The rules that fund one whole project a round. They have no certificate, so they are run again.
'use strict';

const WHOLE_RULES = new Map([
  ['strongest-claim', strongestClaimRounds],
  ['equal-shares', equalSharesRounds],
  ['greedy', vote => greedyRounds(vote, false)],
  ['greedy-stop', vote => greedyRounds(vote, true)],
]);

async function checkWholeRule(vote, result, x, findings) {
  findings.need('funding', vote.funding, vote.funding === 'whole');
  const rounds = await WHOLE_RULES.get(vote.rule)(vote, result, findings);
  vote.projects.forEach((project, a) => {
    const round = rounds.findIndex(({ winner }) => winner === a) + 1;
    findings.same('amount', result.projects[a].amount, moneyText(vote, round ? project.cost : 0), project);
    if (round) findings.same('round', result.projects[a].round, round, project);
  });

  const stated = findings.list('explanation.rounds', result.explanation?.rounds);
  findings.same('explanation.rounds.project', stated.map(round => round.project),
    rounds.map(({ winner }) => vote.projects[winner].id));
  if (findings.faults.length > 0) return;
  rounds.forEach(({ winner, value }, i) => {
    const project = vote.projects[winner];
    if (vote.rule === 'strongest-claim') findings.near('claimInRound', result.projects[winner].claimInRound, value, project);
    findings.same('explanation.rounds.number', stated[i].number, i + 1, project);
    findings.near('explanation.rounds.value', stated[i].value, value, project);
    findings.same('explanation.rounds.cost', stated[i].cost, moneyText(vote, project.cost), project);
    findings.same('explanation.rounds.left', stated[i].left, moneyText(vote, moneyLeft(vote, rounds.slice(0, i + 1))), project);
  });
}

function moneyLeft(vote, rounds) {
  return vote.budget - total(rounds.map(({ winner }) => vote.projects[winner].cost));
}

/** A project that costs more than the budget still takes its turn, and so can end a count. */
function contenders(vote) {
  return vote.all.filter(a => vote.supporters[a] > 0 && vote.meetsThreshold[a]);
}

/** The contenders that have not won, and are no alternative to a winner. */
function stillWaiting(vote, rounds) {
  const out = new Set(rounds.flatMap(({ winner }) => [winner, ...vote.rivals[winner]]));
  return contenders(vote).filter(a => !out.has(a));
}

function stillFitting(vote, rounds) {
  const left = moneyLeft(vote, rounds);
  return stillWaiting(vote, rounds).filter(a => vote.projects[a].cost <= left);
}

async function strongestClaimRounds(vote, result, findings) {
  const rounds = [], x = vote.projects.map(() => 0);
  for (let fitting; (fitting = stillFitting(vote, rounds)).length > 0;) {
    const claim = claimsIfStarted(vote, x);
    const [winner] = strongest(fitting, claim).sort(cheapestFirst(vote));
    rounds.push({ winner, value: claim[winner] });
    x[winner] = vote.caps[winner];
    await findings.progress(total(x));
  }
  return rounds;
}

function greedyScores(vote) {
  if (vote.points) return vote.points;
  if (vote.ballots.every(({ tiers }) => tiers.length === 1)) return vote.supporters;
  const scores = vote.projects.map(() => 0);
  forEachTier(vote, (copies, tier, place) => tier.forEach(a => { scores[a] += copies * (vote.longest + 1 - place); }));
  return scores;
}

function greedyRounds(vote, stopsAtMisfit) {
  const scores = greedyScores(vote), rounds = [];
  for (;;) {
    const [winner] = strongest(stopsAtMisfit ? stillWaiting(vote, rounds) : stillFitting(vote, rounds), scores);
    if (winner === undefined || vote.projects[winner].cost > moneyLeft(vote, rounds)) return rounds;
    rounds.push({ winner, value: scores[winner] });
  }
}
