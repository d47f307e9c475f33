// Ranks without a trip to the server. It does what the form's own buttons do, and keeps the same draft cookie.
(function () {
  'use strict';

  var form = document.getElementById('ballot');
  var list = document.getElementById('list');
  var template = form.querySelector('template').content;
  if (!template) return;

  var rows = list.querySelector('ol');
  var error = form.querySelector('.error');
  var cards = Array.prototype.slice.call(form.querySelectorAll('.card'));
  var owner = form.elements.owner.value;
  var ranking = form.elements.ranking.value.split('-').filter(cardOf);
  var dragged = null;

  function cardOf(project) { return document.getElementById('project-' + project); }
  function nameOf(project) { return cardOf(project).getAttribute('data-name'); }

  function say(key, number, name) {
    return form.getAttribute('data-' + key).replace(/%[12]/g, function (slot) { return slot === '%1' ? number : name; });
  }

  function announce(text) { document.getElementById('announcement').textContent = text; }

  function showError(text) {
    error.textContent = text;
    error.hidden = !text;
    list.parentNode.className = text ? 'list invalid' : 'list';
  }

  function saveDraft() {
    form.elements.ranking.value = ranking.join('-');
    if (!owner) return;
    document.cookie = form.getAttribute('data-draft') + '=' + owner + '.' + ranking.join('-')
      + '; Path=' + form.getAttribute('data-path') + '; SameSite=Lax'
      + (location.protocol === 'https:' ? '; Secure' : '') + (ranking.length ? '' : '; Max-Age=0');
  }

  function drawRow(project) {
    var row = document.importNode(template.querySelector('li'), true);
    row.setAttribute('data-project', project);
    row.draggable = true;
    Array.prototype.forEach.call(row.querySelectorAll('.name'), function (name) { name.textContent = nameOf(project); });
    Array.prototype.forEach.call(row.querySelectorAll('button'), function (button) { button.value = button.value.replace(':0', ':' + project); });
    rows.appendChild(row);
  }

  function drawCard(card) {
    var project = card.id.replace('project-', '');
    var rank = ranking.indexOf(project) + 1;
    var button = card.querySelector('button');
    card.className = rank ? 'card ranked' : 'card';
    card.querySelector('.rank').textContent = rank ? say('choice', rank) : '';
    button.value = (rank ? 'remove:' : 'add:') + project;
    button.querySelector('span').textContent = say(rank ? 'remove' : 'add');
  }

  function draw() {
    rows.innerHTML = '';
    ranking.forEach(drawRow);
    cards.forEach(drawCard);
    list.querySelector('.count').textContent = say('count', ranking.length);
    list.querySelector('.empty').hidden = ranking.length > 0;
    form.querySelector('.submit button').className = ranking.length ? '' : 'secondary';
    makeRoomForList();
  }

  // Where the list lies over the bottom of the page, whatever has the focus has to stay above it.
  function makeRoomForList() {
    var panel = list.parentNode;
    var room = getComputedStyle(panel).position === 'fixed' ? panel.offsetHeight + 8 + 'px' : '';
    document.documentElement.style.scrollPaddingBottom = room;
    document.body.style.paddingBottom = room;
  }

  // Puts a project at an index of the ranking, or takes it off for -1.
  function place(project, index) {
    ranking = ranking.filter(function (other) { return other !== project; });
    if (index >= 0) ranking.splice(index, 0, project);
    showError('');
    saveDraft();
    draw();
    announce(index >= 0 ? say('placed', index + 1, nameOf(project)) : say('removed', 0, nameOf(project)));
  }

  function press(value) {
    var action = value.split(':')[0];
    var project = value.split(':')[1];
    var index = ranking.indexOf(project);
    if (action === 'add' && ranking.length >= Number(form.getAttribute('data-most'))) {
      showError(say('full'));
      announce(say('full'));
      makeRoomForList();
    } else if (action === 'add') {
      place(project, ranking.length);
    } else if (action === 'up' || action === 'down') {
      place(project, Math.max(0, Math.min(ranking.length - 1, index + (action === 'up' ? -1 : 1))));
      rows.querySelector('[value="' + value + '"]').focus();
    } else {
      place(project, -1);
      if (action === 'drop') list.querySelector('summary').focus();
    }
  }

  function ancestor(node, test) {
    while (node !== form && !test(node)) node = node.parentNode;
    return node === form ? null : node;
  }

  function rowAt(event) { return ancestor(event.target, function (node) { return node.parentNode === rows; }); }

  form.addEventListener('click', function (event) {
    var control = ancestor(event.target, function (node) { return /^(BUTTON|A)$/.test(node.tagName); });
    var card = ancestor(event.target, function (node) { return node.className === 'card'; });
    if (control && control.tagName === 'BUTTON' && control.value !== 'check') {
      event.preventDefault();
      press(control.value);
    } else if (!control && card && !String(window.getSelection())) {
      press(card.querySelector('button').value);
    }
  });

  rows.addEventListener('dragstart', function (event) {
    dragged = rowAt(event).getAttribute('data-project');
    event.dataTransfer.setData('text/plain', '');
  });
  rows.addEventListener('dragend', function () { dragged = null; });
  rows.addEventListener('dragover', function (event) { if (dragged) event.preventDefault(); });
  rows.addEventListener('drop', function (event) {
    event.preventDefault();
    if (dragged && rowAt(event)) place(dragged, ranking.indexOf(rowAt(event).getAttribute('data-project')));
    dragged = null;
  });

  function filter(search, matches) {
    var category = search.elements.category ? search.elements.category.value : '';
    var shown = cards.filter(function (card) {
      card.hidden = !matches(card.id.replace('project-', '')) || (!!category && card.getAttribute('data-category') !== category);
      return !card.hidden;
    });
    document.getElementById('shown').textContent = say('shown', shown.length);
  }

  var search = document.querySelector('.search');
  if (search) {
    var button = search.querySelector('button');
    var find = window.projectFinder(form.getAttribute('data-matches'), function (matches) {
      // If the server could not be asked, the form's own button is there to try again.
      button.hidden = !!matches;
      if (matches) filter(search, matches);
    });
    button.hidden = true;
    ['input', 'change', 'submit'].forEach(function (type) {
      search.addEventListener(type, function (event) {
        event.preventDefault();
        find(search.elements.q.value);
      });
    });
  }

  if (getComputedStyle(list.parentNode).position !== 'fixed') list.open = true;
  list.addEventListener('toggle', makeRoomForList);
  window.addEventListener('resize', makeRoomForList);
  draw();
})();
