// What the result says about the vote itself, and the facts that residents are shown.
'use strict';

function addsPoints(vote) {
  return vote.rule === 'greedy' || vote.rule === 'greedy-stop';
}

function countsPoints(vote) {
  return Boolean(vote.points) && (addsPoints(vote) || vote.threshold > 0);
}

function checkSetting(vote, result, findings) {
  const money = amount => moneyText(vote, amount || undefined);
  findings.same('rule', result.rule, vote.rule);
  findings.same('funding', result.funding, vote.funding);
  findings.same('ballots', result.ballots, vote.voters);
  findings.same('blankBallots', result.blankBallots, vote.blank);
  const rows = vote.voters + vote.blank;
  if (vote.statedBallots !== rows) findings.fault('inFile', 'num_votes', vote.statedBallots, rows);
  findings.same('budget', result.budget, money(vote.budget));
  findings.same('decimals', result.decimals, vote.budget && vote.decimals);
  if (vote.voters > 0) {
    findings.same('threshold', result.threshold, vote.threshold || undefined);
    findings.same('roundTo', result.roundTo, money(vote.funding !== 'whole' && vote.roundTo));
    findings.same('exclusive', result.exclusive ?? [], vote.exclusive);
    findings.same('byPoints', result.byPoints ?? false, countsPoints(vote));
  }
  const statedIds = findings.list('projects', result.projects).map(project => project?.id);
  findings.same('projects.id', statedIds, vote.projects.map(({ id }) => id));
  if (!listsSameProjects(vote, result)) return;
  vote.projects.forEach((project, a) => {
    const stated = result.projects[a];
    findings.same('name', stated.name, project.name, project);
    findings.same('cost', stated.cost, moneyText(vote, project.cost), project);
    if (vote.voters > 0) findings.same('minimum', stated.minimum, money(vote.funding === 'capped' && project.minimum), project);
  });
  if (!vote.pointsAsCast && countsPoints(vote)) findings.leftOut('points');
}

function listsSameProjects(vote, result) {
  return Array.isArray(result.projects) && result.projects.length === vote.projects.length
    && vote.projects.every(({ id }, a) => result.projects[a]?.id === id);
}

function checkFacts(vote, result, x, findings) {
  const explanation = findings.need('explanation', result.explanation, isObject(result.explanation));
  let lowestPlace = 0;
  forEachTier(vote, (copies, tier, place) => { lowestPlace = Math.max(lowestPlace, place); });
  const byPlace = vote.projects.map(() => new Array(lowestPlace).fill(0));
  let ranked = 0, welfare = 0;
  forEachTier(vote, (copies, tier, place) => {
    tier.forEach(a => { byPlace[a][place - 1] += copies; });
    ranked += copies * shareOf(tier, x);
    welfare += copies * shareOf(tier, x) * (lowestPlace + 1 - place) / lowestPlace;
  });
  findings.near('explanation.rankedMoneyShare', explanation.rankedMoneyShare, ranked / vote.voters);
  findings.near('explanation.welfare', explanation.welfare, welfare / vote.voters);

  const R = claims(vote, x), started = claimsIfStarted(vote, x);
  const scores = addsPoints(vote) || countsPoints(vote) ? greedyScores(vote).map(Math.floor) : [];
  vote.projects.forEach((project, a) => {
    const stated = result.projects[a];
    findings.same('supportersByRank', stated.supportersByRank, byPlace[a], project);
    findings.near('claim', stated.claim, vote.funding === 'whole' || x[a] === 0 ? started[a] : R[a], project);
    findings.same('score', stated.score, scores[a], project);
  });

  const getsMoney = tier => tier.some(a => result.projects[a].funded === true);
  for (const [key, counts] of [['firstChoice', tiers => getsMoney(tiers[0])], ['noChoice', tiers => !tiers.some(getsMoney)]]) {
    const voters = total(vote.ballots.map(({ copies, tiers }) => (counts(tiers) ? copies : 0)));
    findings.same(`explanation.${key}Voters`, explanation[`${key}Voters`], voters);
    findings.near(`explanation.${key}Share`, explanation[`${key}Share`], voters / vote.voters);
  }
}

/** Without ballots nothing is spent, and nothing is promised. */
function checkNothingSpent(vote, result, x, findings) {
  vote.projects.forEach((project, a) => findings.same('share', x[a], 0, project));
  findings.same('guarantee', result.guarantee, undefined);
  checkMoney(vote, result, x, findings);
}
