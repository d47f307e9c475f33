// Collects what one check finds wrong. `key` is a key of the result's JSON, and `project` is optional.
// Every comparison is written so that a missing value, or one of the wrong type, fails it.
'use strict';

/** Figures may differ by this much, because computers round. Money may not differ at all. */
const ROUNDING = 1e-9;

class Findings {
  constructor(progress) {
    this.progress = progress;
    this.faults = [];
    this.gaps = [];
  }

  fault(kind, key, stated, found, project) {
    const reason = kind === 'differs' && stated === undefined ? 'missing'
      : kind === 'differs' && found === undefined ? 'unexpected' : kind;
    this.faults.push({ reason, key, stated, found, project: project && `${project.name} (${project.id})` });
  }

  /** Names a part of the work that this checker cannot do, or had to leave out. */
  leftOut(gap) {
    this.gaps.push(gap);
  }

  same(key, stated, found, project) {
    if (JSON.stringify(stated) !== JSON.stringify(found)) this.fault('differs', key, stated, found, project);
  }

  /** JSON writes an infinite figure as null. */
  near(key, stated, found, project) {
    const agree = found === undefined ? stated === undefined
      : found === Infinity ? stated === null
      : typeof stated === 'number' && Math.abs(stated - found) <= ROUNDING * Math.max(1, Math.abs(found));
    if (!agree) this.fault('differs', key, stated, found, project);
  }

  atMost(key, value, limit, project, show = number => number) {
    if (!(value <= limit)) this.fault('above', key, show(value), show(limit), project);
  }

  atLeast(key, value, limit, project, show = number => number) {
    if (!(value >= limit)) this.fault('below', key, show(value), show(limit), project);
  }

  /** Ends the check, since nothing more can be worked out without this value. */
  need(key, stated, usable, project) {
    if (usable) return stated;
    this.fault(stated === undefined ? 'missing' : 'unusable', key, stated, undefined, project);
    throw this;
  }

  /** Turns an object from ids to numbers that are not negative into a list in the published order. */
  byProject(key, stated, vote) {
    this.need(key, stated, isObject(stated));
    const values = vote.projects.map(() => 0);
    for (const [id, value] of Object.entries(stated)) {
      const a = this.position(key, id, vote);
      values[a] = this.need(key, value, Number.isFinite(value) && value >= 0, vote.projects[a]);
    }
    return values;
  }

  position(key, id, vote) {
    const a = vote.projects.findIndex(project => project.id === id);
    this.need(key, id, a >= 0);
    return a;
  }

  list(key, stated) {
    return this.need(key, stated, Array.isArray(stated));
  }
}

function isObject(value) {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
