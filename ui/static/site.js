// Small comforts on top of pages that work without them. Written in ES5, for old phones.
(function () {
  'use strict';

  function each(selector, action) {
    Array.prototype.forEach.call(document.querySelectorAll(selector), action);
  }

  function enable(selector, action) {
    each(selector, function (button) {
      button.hidden = false;
      button.addEventListener('click', action);
    });
  }

  enable('[data-print]', function () { window.print(); });
  window.addEventListener('beforeprint', function () { each('.folded', function (rest) { rest.open = true; }); });
  enable('[data-back]', function () { history.back(); });

  if (navigator.clipboard) enable('[data-copy]', function (event) {
    var button = event.currentTarget;
    navigator.clipboard.writeText(button.getAttribute('data-copy')).then(function () { button.textContent = button.getAttribute('data-copied'); });
  });

  // A link or QR code carries the voting code after the #. It is filled in, and taken out of the history.
  // Whoever brings a code is not shown the session that the last person left.
  function takeCodeFromAddress() {
    var code = document.getElementById('code');
    var brought = /^#([0-9A-Za-z-]{12,})/.exec(location.hash);
    if (!code || !brought) return;
    code.value = brought[1];
    history.replaceState(null, '', location.pathname + location.search);
    each('[data-session]', function (session) { session.hidden = true; });
    each('a[hreflang]', function (link) { link.hash = brought[1]; });
  }
  takeCodeFromAddress();
  window.addEventListener('hashchange', takeCodeFromAddress);

  // Asks the server which projects match, so that a search finds the same with scripts as without them.
  // The function returned takes the words. It calls back with a test for a project's number, or with null on failure.
  window.projectFinder = function (address, answer) {
    var wanted = '';
    var asking = false;
    function find(words) {
      wanted = words;
      if (!words.trim()) return answer(function () { return true; });
      if (asking) return;
      asking = true;
      var request = new XMLHttpRequest();
      request.open('GET', address + '?q=' + encodeURIComponent(words) + '&in=' + document.body.getAttribute('data-language'));
      request.timeout = 10000;
      request.onloadend = function () {
        asking = false;
        if (wanted !== words) return find(wanted);
        var numbers = request.responseText.split(' ');
        answer(request.status === 200 ? function (number) { return numbers.indexOf(number) >= 0; } : null);
      };
      request.send();
    }
    return find;
  };

  // A form that came back with errors answered a POST. Going back to it must load the page, not ask to send it again.
  each('[data-page]', function (body) {
    history.replaceState(null, '', body.getAttribute('data-page') + location.hash);
  });

  // The back button must not bring a ranking or a receipt back from the browser's memory.
  window.addEventListener('pageshow', function (event) {
    if (event.persisted && /\/vote(\/|$)/.test(location.pathname)) location.reload();
  });

  each('select[name=timeZone]', function (select) {
    if (!select.value && window.Intl) select.value = Intl.DateTimeFormat().resolvedOptions().timeZone;
    if (select.selectedIndex < 0) select.selectedIndex = 0;
  });

  // A kiosk that is left alone warns, then returns to the start.
  each('[data-idle-seconds]', function (form) {
    var WARNING_SECONDS = 25;
    var timers = [];
    function restart() {
      var seconds = Number(form.getAttribute('data-idle-seconds'));
      timers.forEach(clearTimeout);
      form.hidden = true;
      timers = [
        setTimeout(function () { form.hidden = false; }, (seconds - WARNING_SECONDS) * 1000),
        setTimeout(function () { form.submit(); }, seconds * 1000)
      ];
    }
    ['click', 'keydown', 'touchmove', 'wheel'].forEach(function (type) { document.addEventListener(type, restart); });
    restart();
  });
})();
