// Finds a project in a long result, and opens the explanation that a link points to. Written in ES5, for old phones.
(function () {
  'use strict';

  var finder = document.getElementById('finder');
  var input = document.getElementById('find');

  function all(selector, within) {
    return Array.prototype.slice.call((within || document).querySelectorAll(selector));
  }

  function fold(text) {
    var plain = text.normalize ? text.normalize('NFD') : text;
    return plain.toLowerCase().replace(/[\u0300-\u036f\u064b-\u065f]/g, '').replace(/\u0142/g, 'l');
  }

  function filter() {
    var words = fold(input.value).split(/\s+/);
    var shown = 0;
    all('[data-projects]').forEach(function (group) {
      var before = shown;
      all('.outcomes > li', group).forEach(function (item) {
        var text = fold(item.querySelector('bdi').textContent + ' ' + item.getAttribute('data-reference'));
        item.hidden = !words.every(function (word) { return text.indexOf(word) >= 0; });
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
      filter();
    }
    all('details', item).forEach(function (why) { why.open = true; });
    item.scrollIntoView();
  }

  if (finder) {
    finder.hidden = false;
    input.addEventListener('input', filter);
  }
  window.addEventListener('hashchange', openTarget);
  openTarget();
})();
