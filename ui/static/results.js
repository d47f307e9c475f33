// Finds a project in a long result, and unfolds what a link points to. ES5, for old phones.
(function () {
  'use strict';

  var finder = document.getElementById('finder');
  var input = document.getElementById('find');
  var find = finder && window.projectFinder(input.getAttribute('data-matches'), filter);

  function all(selector, within) {
    return Array.prototype.slice.call((within || document).querySelectorAll(selector));
  }

  // If the server could not be asked, every project stays in view.
  function filter(matches) {
    var searching = !!input.value.trim() && !!matches;
    var shown = 0;
    all('[data-projects]').forEach(function (group) {
      var before = shown;
      all('li[id]', group).forEach(function (item) {
        item.hidden = searching && !matches(item.id.replace('project-', ''));
        shown += item.hidden ? 0 : 1;
      });
      group.hidden = shown === before;
    });
    all('[data-besides-projects], .folded summary').forEach(function (part) { part.hidden = searching; });
    all('.folded').forEach(function (rest) { rest.open = searching; });
    var status = document.getElementById('found');
    status.textContent = searching ? status.getAttribute('data-label') + ' ' + shown : '';
  }

  function revealTarget() {
    var target = document.getElementById(location.hash.slice(1));
    if (!target) return;
    if (finder && input.value) {
      input.value = '';
      find('');
    }
    all('.folded').forEach(function (rest) { rest.open = rest.open || rest.contains(target); });
    target.scrollIntoView();
  }

  if (finder) {
    finder.hidden = false;
    input.addEventListener('input', function () { find(input.value); });
  }
  window.addEventListener('hashchange', revealTarget);
  revealTarget();
})();
