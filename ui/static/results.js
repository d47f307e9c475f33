// Finds a project in a long result, and opens the explanation that a link points to. Written in ES5, for old phones.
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
    var shown = 0;
    all('[data-projects]').forEach(function (group) {
      var before = shown;
      all('.outcomes > li', group).forEach(function (item) {
        item.hidden = !!matches && !matches(item.id.replace('project-', ''));
        shown += item.hidden ? 0 : 1;
      });
      group.hidden = shown === before;
    });
    var status = document.getElementById('found');
    status.textContent = input.value ? status.getAttribute('data-label') + ' ' + shown : '';
  }

  function openTarget() {
    var item = /^#project-\d+$/.test(location.hash) && document.getElementById(location.hash.slice(1));
    if (!item) return;
    if (finder && input.value) {
      input.value = '';
      find('');
    }
    all('details', item).forEach(function (why) { why.open = true; });
    item.scrollIntoView();
  }

  if (finder) {
    finder.hidden = false;
    input.addEventListener('input', function () { find(input.value); });
  }
  window.addEventListener('hashchange', openTarget);
  openTarget();
})();
