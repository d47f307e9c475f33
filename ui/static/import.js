// Spares the wait for an upload that would be refused, and keeps an import's progress current.
(function () {
  'use strict';

  var form = document.querySelector('[data-most-megabytes]');
  if (form) form.addEventListener('submit', function (event) {
    var most = Number(form.getAttribute('data-most-megabytes'));
    var file = form.elements.file.files[0];
    var status = document.getElementById('sending');
    var refusal = '';
    if (file && file.size > most * 1024 * 1024) {
      refusal = form.getAttribute('data-file-too-large');
    } else if (new Blob([form.elements.cells.value]).size > 3900000) {
      refusal = form.getAttribute('data-too-many-cells');
    }
    if (refusal) event.preventDefault();
    status.className = refusal ? 'error' : 'hint';
    status.textContent = refusal || form.getAttribute('data-sending');
  });

  var progress = document.getElementById('progress');
  function poll() {
    var request = new XMLHttpRequest();
    request.open('GET', location.pathname);
    request.responseType = 'document';
    request.onloadend = function () {
      var latest = request.response && request.response.getElementById('progress');
      // Without an answer, this node may be restarting, and another can still take the next request.
      if (!latest && request.status > 0 && request.status < 500) return location.reload();
      if (latest && latest.innerHTML !== progress.innerHTML) progress.innerHTML = latest.innerHTML;
      setTimeout(poll, 2000);
    };
    request.send();
  }
  if (progress) setTimeout(poll, 1000);
})();
