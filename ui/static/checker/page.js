// Runs the checker from its button: on the site's downloads, or in the offline file on those that the visitor chooses.
// A browser that is too old for these scripts stops here too, and keeps the sentence that says so.
'use strict';

(function () {
  if (typeof BigInt !== 'function' || !document.body.replaceChildren) return;
  const root = document.getElementById('checker'), messages = JSON.parse(root.dataset.messages);
  const part = name => root.querySelector(`[data-part=${name}]`);
  const offline = Boolean(part('ballots'));
  let busy = false;

  async function download(address) {
    try {
      const response = await fetch(address);
      if (!response.ok) throw new Error(response.statusText);
      return { name: address.split('/').pop(), bytes: new Uint8Array(await response.arrayBuffer()) };
    } catch (error) {
      throw new Unreadable('download');
    }
  }

  async function load(file) {
    try {
      return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
    } catch (error) {
      throw new Unreadable('unopened', file.name);
    }
  }

  function gather() {
    const kinds = ['ballots', 'result', 'draw'];
    return Promise.all(offline
      ? kinds.map(kind => part(kind).files?.[0]).filter(Boolean).map(load)
      : kinds.map(kind => root.dataset[kind]).filter(Boolean).map(download));
  }

  function say(state, ...words) {
    const look = { passed: 'success', failed: 'problem', error: 'warning' }[state];
    root.dataset.state = state;
    part('status').replaceChildren(element('p', { class: look ? `notice ${look}` : 'unseen' }, ...words));
  }

  function showProgress(stage, fraction) {
    part('stage').textContent = messages[`stage.${stage}`] ?? messages['stage.checking'];
    if (fraction === undefined) part('bar').removeAttribute('value');
    else part('bar').value = fraction;
  }

  function setBusy(now) {
    busy = now;
    part('progress').hidden = !busy;
    // A button that is really disabled would lose the keyboard's focus.
    part('start').setAttribute('aria-disabled', busy);
    root.querySelectorAll('input').forEach(field => { field.disabled = busy; });
  }

  async function run(prepare) {
    if (busy) return;
    setBusy(true);
    part('report').replaceChildren();
    say('working', messages['stage.checking']);
    showProgress(offline ? 'reading' : 'downloading');
    try {
      await prepare?.();
      const outcome = await checkResult(await gather(), {
        shownSha256: root.dataset.sha256,
        expectsDraw: offline ? undefined : root.dataset.byDraw === 'true',
        onProgress: showProgress,
      });
      part('report').replaceChildren(...reportOf(outcome, messages, offline ? 'h2' : 'h4'));
      const inPart = outcome.gaps.some(gap => ['earlierCounts', 'endowments', 'points'].includes(gap));
      const verdict = !outcome.passed ? 'failed' : inPart ? 'passedInPart' : 'passed';
      say(outcome.passed ? 'passed' : 'failed', messages[`outcome.${verdict}`]);
    } catch (error) {
      const [pattern, details] = error instanceof Unreadable
        ? [messages[`error.${error.reason}`], error.details] : [messages['fault.broken'], [String(error)]];
      say('error', ...sentence(pattern, ...details.map(literal)));
    } finally {
      setBusy(false);
    }
  }

  /** Puts each dropped file in the field that it belongs in. */
  async function place(files) {
    const loaded = await Promise.all(files.map(load)), kinds = loaded.map(file => recognise(file).kind);
    kinds.forEach((kind, i) => {
      const first = kinds.indexOf(kind), chosen = new DataTransfer();
      if (first < i) throw new Unreadable('twoOfAKind', files[first].name, files[i].name);
      chosen.items.add(files[i]);
      part(kind).files = chosen.files;
    });
  }

  part('start').addEventListener('click', () => run());
  if (offline) {
    // An outcome must never stand beside other files than those that it is about.
    root.addEventListener('change', () => ['status', 'report'].forEach(name => part(name).replaceChildren()));
    document.addEventListener('dragover', event => event.preventDefault());
    document.addEventListener('drop', event => {
      event.preventDefault();
      const files = [...event.dataTransfer.files];
      if (files.length > 0) run(() => place(files));
    });
  }
  part('unable').hidden = true;
  part('controls').hidden = false;
})();
