// Follows a count on the staff page, and shows the result when it is there. The page works without it.
(function () {
  'use strict';

  function look() {
    var request = new XMLHttpRequest();
    request.open('GET', location.pathname);
    request.responseType = 'document';
    request.onloadend = function () {
      var page = request.status === 200 && request.response;
      var shown = document.querySelectorAll('[data-progress]');
      var latest = page ? page.querySelectorAll('[data-progress]') : shown;
      if (page && (!page.getElementById('counting') || latest.length !== shown.length)) return location.reload();
      for (var i = 0; i < shown.length; i++) shown[i].textContent = latest[i].textContent;
      setTimeout(look, 1500);
    };
    request.send();
  }
  setTimeout(look, 1000);
})();
