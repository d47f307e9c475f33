// Repeats a public draw from its seed.
'use strict';

async function checkDraw(vote, draw, x, ballotsSha256, findings) {
  findings.same('funding', vote.funding, 'open');
  findings.same('ballotsSha256', draw.ballotsSha256, ballotsSha256);
  findings.need('seed', draw.seed, typeof draw.seed === 'string');
  const digest = await sha256(new TextEncoder().encode(`${ballotsSha256}\n${draw.seed}`), findings.progress);
  const point = Number(BigInt('0x' + digest.slice(0, 16))) / 2 ** 64;
  let winner, chances = 0;
  for (let a = 0; a < x.length && chances <= point; a++) {
    chances += x[a];
    if (x[a] > 0) winner = vote.projects[a];
  }
  findings.same('digest', draw.digest, digest);
  findings.near('point', draw.point, point);
  findings.same('winner', draw.winner, winner?.id);
  findings.leftOut('seed');
}
