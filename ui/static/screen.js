// Keeps the turnout on the room's screen up to date. Without it, the page has a link for that.
(function () {
  'use strict';

  var live = document.getElementById('live');
  var shown = live.innerHTML;

  function look() {
    var request = new XMLHttpRequest();
    request.open('GET', location.pathname + location.search);
    request.responseType = 'document';
    request.onloadend = function () {
      var latest = request.status === 200 && request.response && request.response.getElementById('live');
      if (latest && latest.innerHTML !== shown) live.innerHTML = shown = latest.innerHTML;
      setTimeout(look, 3000);
    };
    request.send();
  }

  setTimeout(look, 3000);
})();
