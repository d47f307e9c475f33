// Fairsplit's checker starts here. It was written from docs/counting.md, and shares no code with the program that counts.
//
// checkResult takes the downloads, each as {name, bytes}, in any order. It gives {passed, checks, gaps, ...}: each check
// has a state (passed, failed or skipped) and its faults, and gaps names what was not checked.
'use strict';

async function checkResult(files, { shownSha256, expectsDraw, onProgress = () => {} } = {}) {
  const { ballots, result, draw } = sortFiles(files);
  const checks = [], gaps = ['cast'], stages = draw ? 8 : 7;
  const progressOf = pacer(onProgress, stages);
  const vote = withModel(await readBallots(ballots, progressOf('reading')));

  async function run(name, work, possible = true) {
    const findings = new Findings(progressOf(name));
    await findings.progress(0);
    try {
      if (possible) await work(findings);
    } catch (error) {
      // A result can be damaged in more ways than the checks name, and none of them may pass.
      if (error !== findings) findings.fault('broken', String(error));
    }
    checks.push({ name, state: !possible ? 'skipped' : findings.faults.length ? 'failed' : 'passed', faults: findings.faults });
    gaps.push(...findings.gaps);
  }

  let hash, x;
  await run('hash', async findings => {
    hash = await sha256(ballots.bytes, findings.progress);
    findings.same('ballotsSha256', result.ballotsSha256, hash);
    if (shownSha256 !== undefined && shownSha256 !== hash) findings.fault('onPage', 'SHA-256', shownSha256, hash);
  });
  await run('setting', findings => checkSetting(vote, result, findings));
  await run('money', findings => {
    x = result.projects.map(({ share }, a) =>
      findings.need('share', share, Number.isFinite(share) && share >= 0, vote.projects[a]));
    (vote.voters > 0 ? checkMoney : checkNothingSpent)(vote, result, x, findings);
  }, listsSameProjects(vote, result));

  if (vote.voters > 0) {
    const proved = vote.rule === 'pf' || DIVISIBLE_RULES.get(vote.rule)?.proof;
    await run('guarantees', findings => checkGuarantees(vote, result, x, findings), Boolean(x));
    await run(proved ? 'certificate' : 'recount', findings => checkRule(vote, result, x, findings), Boolean(x));
    await run('facts', findings => checkFacts(vote, result, x, findings), Boolean(x));
    gaps.push('reasons');
  }
  if (draw) await run('draw', findings => checkDraw(vote, draw, x, hash, findings), Boolean(x));
  else if (expectsDraw ?? (vote.funding === 'open' && vote.voters > 0)) gaps.push('draw');
  gaps.push('pages');
  return { passed: checks.every(check => check.state === 'passed'), checks, gaps, hash, vote, result, draw };
}

function checkRule(vote, result, x, findings) {
  const check = vote.rule === 'pf' ? checkFairRule
    : DIVISIBLE_RULES.has(vote.rule) ? checkDivisibleRule
    : WHOLE_RULES.has(vote.rule) ? checkWholeRule : undefined;
  findings.need('rule', vote.rule, check);
  return check(vote, result, x, findings);
}

/** Tells the files apart by what they hold, since a browser may have renamed them. */
function sortFiles(files) {
  const sorted = {}, names = {};
  for (const file of files) {
    const { kind, content } = recognise(file);
    if (kind in sorted) throw new Unreadable('twoOfAKind', names[kind], file.name);
    sorted[kind] = content;
    names[kind] = file.name;
  }
  if (!sorted.ballots) throw new Unreadable('noBallots');
  if (!sorted.result) throw new Unreadable('noResult');
  return sorted;
}

function recognise(file) {
  if (/^(META\r?\n|# )/.test(new TextDecoder().decode(file.bytes.subarray(0, 16)))) return { kind: 'ballots', content: file };
  let json;
  try {
    json = JSON.parse(new TextDecoder().decode(file.bytes));
  } catch (error) {
    throw new Unreadable('unknownFile', file.name);
  }
  const kind = isObject(json) && ('projects' in json || 'rule' in json ? 'result' : 'seed' in json && 'draw');
  if (!kind) throw new Unreadable('unknownFile', file.name);
  if (json.formatVersion !== 1) throw new Unreadable('otherVersion', file.name);
  return { kind, content: json };
}

/** Gives each stage a function to call as it works, which now and then lets the browser draw and answer the visitor. */
function pacer(onProgress, stages) {
  let started = 0, lastPause = 0;
  return name => {
    const stage = started++;
    let done = 0;
    return async (fraction = done) => {
      done = Math.min(1, Math.max(done, fraction || 0));
      if (Date.now() - lastPause < 40) return;
      onProgress(name, (stage + done) / stages);
      // Unlike a timer, a message is not slowed down in a tab that is out of sight.
      const { port1, port2 } = new MessageChannel();
      await new Promise(resume => { port1.onmessage = resume; port2.postMessage(null); });
      port1.close();
      lastPause = Date.now();
    };
  };
}
