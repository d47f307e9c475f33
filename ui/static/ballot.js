// Fills the ballot in without a trip to the server. It does what the form's own buttons do, and keeps the same draft
// cookie. Each mark has a weight and the ballot has a capacity, which serves every kind of ballot.
(function () {
  'use strict';

  var form = document.getElementById('ballot');
  var list = document.getElementById('list');
  var template = form.querySelector('template').content;
  if (!template) return;

  var rows = list.querySelector('ol');
  var error = form.querySelector('.error');
  var cards = all(form, '.card');
  var owner = form.elements.owner.value;
  var ordered = form.hasAttribute('data-ordered');
  // The marked projects in their order, and how many marks each has.
  var ranking = [];
  var marks = {};
  var dragged = null;
  // The projects whose field holds what cannot be read or does not fit. It stays there, and the server refuses it too.
  var unsettled = {};

  form.elements.ranking.value.split('-').forEach(function (run) {
    var project = run.split('x')[0];
    if (!cardOf(project)) return;
    ranking.push(project);
    marks[project] = Number(run.split('x')[1] || 1);
  });

  function all(within, selector) {
    return Array.prototype.slice.call(within.querySelectorAll(selector));
  }

  function cardOf(project) {
    return document.getElementById('project-' + project);
  }

  function projectOf(card) {
    return card.id.replace('project-', '');
  }

  function nameOf(project) {
    return cardOf(project).getAttribute('data-name');
  }

  function setting(name) {
    return Number(form.getAttribute('data-' + name));
  }

  function weightOf(project) {
    return Number(cardOf(project).getAttribute('data-weight'));
  }

  function used() {
    return ranking.reduce(function (sum, project) { return sum + marks[project] * weightOf(project); }, 0);
  }

  // Its place in a ranking, and otherwise its marks.
  function figureOf(project) {
    return ordered ? ranking.indexOf(project) + 1 : marks[project] || 0;
  }

  function say(key, number, name) {
    return form.getAttribute('data-' + key).replace(/%[12]/g, function (slot) { return slot === '%1' ? number : name; });
  }

  function sayUsed() {
    var currency = form.getAttribute('data-currency');
    if (!currency) return say('count', used());
    var amount = used() / Math.pow(10, setting('decimals'));
    var decimals = amount % 1 ? setting('decimals') : 0;
    try {
      return say('count', amount.toLocaleString(form.getAttribute('data-locale'), {
        style: 'currency', currency: currency, currencyDisplay: 'narrowSymbol', minimumFractionDigits: decimals, maximumFractionDigits: decimals
      }));
    } catch (tooOldForSymbols) {
      return say('count', amount.toFixed(decimals) + ' ' + currency);
    }
  }

  // Digits of any script, as on the server. NaN for anything else.
  function numberIn(text) {
    var zeros = form.getAttribute('data-zeros').split(' ');
    return (text.trim().match(/[\uD800-\uDBFF]?[\s\S]/g) || []).reduce(function (number, digit) {
      var values = zeros.filter(function (zero) { return zero.slice(0, -1) === digit.slice(0, -1); })
        .map(function (zero) { return digit.slice(-1).charCodeAt(0) - zero.slice(-1).charCodeAt(0); })
        .filter(function (value) { return value >= 0 && value <= 9; });
      return 10 * number + (values.length ? values[0] : NaN);
    }, 0);
  }

  function typedFor(project) {
    return numberIn(cardOf(project).querySelector('input').value);
  }

  function announce(text) {
    document.getElementById('announcement').textContent = text;
  }

  function showError(text) {
    error.textContent = text;
    error.hidden = !text;
    list.parentNode.className = text ? 'list invalid' : 'list';
  }

  function saveDraft() {
    var text = ranking.map(function (project) { return project + (marks[project] > 1 ? 'x' + marks[project] : ''); }).join('-');
    form.elements.ranking.value = text;
    if (!owner) return;
    document.cookie = form.getAttribute('data-draft') + '=' + owner + '.' + text +
      '; Path=' + form.getAttribute('data-path') + '; SameSite=Lax' +
      (location.protocol === 'https:' ? '; Secure' : '') + (text ? '' : '; Max-Age=0');
  }

  function drawRow(project) {
    var row = document.importNode(template.querySelector('li'), true);
    row.setAttribute('data-project', project);
    if (ordered) row.draggable = true;
    all(row, '.name').forEach(function (name) { name.textContent = nameOf(project); });
    all(row, '.given').forEach(function (given) { given.textContent = marks[project]; });
    all(row, '.price').forEach(function (price) { price.textContent = cardOf(project).getAttribute('data-cost'); });
    all(row, 'button').forEach(function (button) { button.value = button.value.replace(':0', ':' + project); });
    rows.appendChild(row);
  }

  function drawCard(card) {
    var project = projectOf(card);
    var figure = figureOf(project);
    var points = card.querySelector('input');
    card.className = figure ? 'card ranked' : 'card';
    if (points) {
      if (unsettled[project]) points.setAttribute('aria-invalid', 'true'); else points.removeAttribute('aria-invalid');
      if (!unsettled[project] && (points !== document.activeElement || typedFor(project) !== figure)) points.value = figure;
      return;
    }
    var button = card.querySelector('button');
    card.querySelector('.rank').textContent = figure ? say('choice', figure) : '';
    button.value = (figure ? 'remove:' : 'add:') + project;
    button.querySelector('span').textContent = say(figure ? 'remove' : 'add');
  }

  function draw() {
    rows.innerHTML = '';
    ranking.slice().sort(function (one, other) { return marks[other] - marks[one] || ranking.indexOf(one) - ranking.indexOf(other); }).forEach(drawRow);
    cards.forEach(drawCard);
    list.querySelector('.count').textContent = sayUsed();
    list.querySelector('.empty').hidden = ranking.length > 0;
    all(form, 'progress').forEach(function (bar) { bar.value = used(); });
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

  // Gives a project so many marks, at an index of the list or else where it is. With none it is off the list.
  function put(project, count, index) {
    if (index === undefined) index = marks[project] ? ranking.indexOf(project) : ranking.length;
    ranking = ranking.filter(function (other) { return other !== project; });
    if (count) ranking.splice(index, 0, project);
    marks[project] = count;
    delete unsettled[project];
  }

  // Why a project cannot have so many marks. Empty if it can.
  function objection(project, count) {
    var before = marks[project] || 0;
    if (isNaN(count)) return say('not-points', 0, nameOf(project));
    if (count <= before) return '';
    var limit = used() + (count - before) * weightOf(project) > setting('capacity') ? 'full'
      : !before && ranking.length >= setting('most') ? 'full-of-projects'
      : count > setting('each') ? 'full-each' : '';
    return limit && say(unsettled[project] ? 'not-yet' : 'refused', 0, nameOf(project)) + ' ' + say(limit);
  }

  // Takes the typed points that fit by now, and returns the first objection that is left.
  function settle() {
    return Object.keys(unsettled).map(function (project) {
      var why = objection(project, typedFor(project));
      if (!why) put(project, typedFor(project));
      return why;
    }).filter(Boolean)[0] || '';
  }

  function place(project, count, index) {
    put(project, count, index);
    showError(settle());
    saveDraft();
    draw();
    announce((count ? say('placed', figureOf(project), nameOf(project)) : say('removed', 0, nameOf(project))) + (ordered ? '' : ' ' + sayUsed()));
  }

  function mark(project, count) {
    var why = objection(project, count);
    if (!why) return place(project, count);
    showError(why);
    announce(why);
    drawCard(cardOf(project));
    makeRoomForList();
  }

  function press(value) {
    var action = value.split(':')[0];
    var project = value.split(':')[1];
    if (action === 'add' || action === 'less') {
      mark(project, Math.max(0, (marks[project] || 0) + (action === 'add' ? 1 : -1)));
    } else if (action === 'up' || action === 'down') {
      place(project, 1, Math.max(0, Math.min(ranking.length - 1, ranking.indexOf(project) + (action === 'up' ? -1 : 1))));
      rows.querySelector('[value="' + value + '"]').focus();
    } else if (project) {
      mark(project, 0);
      if (action === 'drop') list.querySelector('summary').focus();
    }
  }

  function ancestor(node, test) {
    while (node !== form && !test(node)) node = node.parentNode;
    return node === form ? null : node;
  }

  function rowAt(event) {
    return ancestor(event.target, function (node) { return node.parentNode === rows; });
  }

  // The ballot is loaded afresh on the way back, so its address has to say where the voter was.
  function rememberPlace(card) {
    var words = form.elements.q.value;
    var category = form.elements.category.value;
    var query = words || category ? '?q=' + encodeURIComponent(words) + '&category=' + encodeURIComponent(category) : '';
    history.replaceState(null, '', form.getAttribute('action') + query + '#' + card.id);
    // The browser would return to the same distance from the top, and the details will be closed by then.
    history.scrollRestoration = 'manual';
  }

  form.addEventListener('click', function (event) {
    var control = ancestor(event.target, function (node) { return /^(BUTTON|A|INPUT|DETAILS)$/.test(node.tagName); });
    var card = ancestor(event.target, function (node) { return node.className === 'card'; });
    if (control && control.tagName === 'BUTTON' && control.value !== 'check') {
      event.preventDefault();
      press(control.value);
    } else if (control && control.tagName === 'INPUT') {
      control.select();
    } else if (control && control.className === 'more') {
      rememberPlace(ancestor(control, function (node) { return /^project-/.test(node.id); }));
    } else if (!control && card && !String(window.getSelection())) {
      mark(projectOf(card), 1);
    }
  });

  form.addEventListener('input', function (event) {
    var project = event.target.name.replace('points-', '');
    unsettled[project] = true;
    mark(project, typedFor(project));
  });

  rows.addEventListener('dragstart', function (event) {
    dragged = ordered && rowAt(event).getAttribute('data-project');
    event.dataTransfer.setData('text/plain', '');
  });
  rows.addEventListener('dragend', function () { dragged = null; });
  rows.addEventListener('dragover', function (event) {
    if (dragged) event.preventDefault();
  });
  rows.addEventListener('drop', function (event) {
    event.preventDefault();
    if (dragged && rowAt(event)) place(dragged, 1, ranking.indexOf(rowAt(event).getAttribute('data-project')));
    dragged = null;
  });

  function filter(search, matches) {
    var category = search.elements.category ? search.elements.category.value : '';
    var shown = cards.filter(function (card) {
      card.hidden = !matches(projectOf(card)) || (!!category && card.getAttribute('data-category') !== category);
      return !card.hidden;
    });
    var status = document.getElementById('shown');
    status.textContent = say('shown', shown.length);
    status.className = shown.length < cards.length ? 'hint' : 'hint unseen';
    form.elements.q.value = search.elements.q.value;
    form.elements.category.value = category;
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

  form.className = 'ballot';
  // The server may have sent typed points back, or the voter was quicker than this script.
  all(form, '.stepper input').forEach(function (field) {
    var project = field.name.replace('points-', '');
    if (typedFor(project) !== figureOf(project)) unsettled[project] = true;
  });
  settle();
  if (getComputedStyle(list.parentNode).position !== 'fixed') list.open = true;
  // A wide screen has room for the terms above the first projects.
  if (window.matchMedia('(min-width: 56rem)').matches) document.getElementById('terms').open = true;
  list.addEventListener('toggle', makeRoomForList);
  window.addEventListener('resize', makeRoomForList);
  draw();

  var returnedTo = /^#project-/.test(location.hash) && document.getElementById(location.hash.slice(1));
  if (returnedTo) returnedTo.scrollIntoView();
})();
