// Puts the listed projects that have coordinates on a map. The list says all that the map does. ES5, for old phones.
(function () {
  'use strict';

  if (!window.L) return;

  var PIN = 28;
  var frame = document.getElementById('map-frame');
  var holder = document.getElementById('map');
  var listed = Array.prototype.slice.call(document.querySelectorAll('[data-at]'));
  var wanted = listed.filter(function (card) { return location.hash === '#' + card.id.replace('project', 'pin'); })[0];
  var pins = L.layerGroup();
  var map = null;

  function placeOf(card) {
    return card.getAttribute('data-at').split(',').map(Number);
  }

  function entryFor(card) {
    var entry = document.createElement('p');
    var link = entry.appendChild(document.createElement('a'));
    entry.dir = document.dir;
    link.dir = 'auto';
    link.href = card.querySelector('h3 a').href;
    link.textContent = card.getAttribute('data-name');
    entry.appendChild(document.createElement('br'));
    entry.appendChild(document.createTextNode(card.getAttribute('data-about')));
    return entry;
  }

  function pinFor(cards) {
    var popup = document.createElement('div');
    var kinds = cards.map(function (card) { return card.getAttribute('data-kind'); }).join(' ');
    var names = cards.map(function (card) { return card.getAttribute('data-name'); }).join(' · ');
    var kind = /funded|part/.test(kinds) ? 'won' : /lost/.test(kinds) && !/open/.test(kinds) ? 'lost' : '';
    cards.forEach(function (card) { popup.appendChild(entryFor(card)); });
    var pin = L.marker(placeOf(cards[0]), {
      icon: L.divIcon({ className: 'pin ' + kind, iconSize: [PIN, PIN], html: cards.length > 1 ? String(cards.length) : '' }),
      title: names
    }).bindPopup(popup, { closeButton: false, maxHeight: 160 }).addTo(pins);
    pin.getElement().setAttribute('aria-label', cards.length > 1 ? cards.length + ': ' + names : names);
    return pin;
  }

  // Projects that lie too close at this zoom share a pin, or some would be out of reach.
  function draw(opened) {
    var groups = [];
    listed.forEach(function (card) {
      var point = map.project(placeOf(card));
      var near = groups.filter(function (group) { return group.point.distanceTo(point) < 1.5 * PIN; })[0];
      if (near) near.cards.push(card); else groups.push({ point: point, cards: [card] });
    });
    pins.clearLayers();
    groups.forEach(function (group) {
      var pin = pinFor(group.cards);
      if (group.cards.indexOf(opened) >= 0) pin.openPopup();
    });
  }

  // No tile is fetched until the map is in view.
  function start() {
    if (map || !frame.open) return;
    // One finger scrolls the page, and two move the map, so that a phone is never caught in it.
    map = L.map(holder, {
      attributionControl: false, zoomControl: false, scrollWheelZoom: false, dragging: !L.Browser.mobile, maxZoom: 18, zoomSnap: 0.5
    });
    L.control.zoom({ zoomInTitle: holder.getAttribute('data-in'), zoomOutTitle: holder.getAttribute('data-out') }).addTo(map);
    // Public tile servers want to know which site asks. They are told no more than that.
    L.tileLayer(holder.getAttribute('data-tiles'), { referrerPolicy: 'origin' }).addTo(map);
    map.fitBounds((wanted ? [wanted] : listed).map(placeOf), { padding: [PIN, PIN], maxZoom: 16 });
    pins.addTo(map);
    draw(wanted);
    map.on('zoomend', function () { draw(); });
  }

  // Beside the list it is always open. Above it, on a phone, it waits to be asked for.
  function openIfBeside() {
    if (window.matchMedia('(min-width: 56rem)').matches) frame.open = true;
    start();
  }

  frame.hidden = false;
  frame.open = !!wanted;
  frame.parentNode.className += ' mapped';
  frame.addEventListener('toggle', start);
  window.addEventListener('resize', openIfBeside);
  openIfBeside();
  if (wanted) frame.scrollIntoView();
})();
