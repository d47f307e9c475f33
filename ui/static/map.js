// Puts the listed projects that have coordinates on a map. The list says all that the map does. ES5, for old phones.
(function () {
  'use strict';

  var holder = document.getElementById('map');
  if (!window.L) return;

  var frame = document.getElementById('map-frame');
  frame.hidden = false;
  frame.parentNode.className += ' mapped';

  // One finger scrolls the page, and two move the map, so that a phone is never caught in it.
  var map = L.map(holder, {
    attributionControl: false, zoomControl: false, scrollWheelZoom: false, dragging: !L.Browser.mobile, maxZoom: 18, zoomSnap: 0.5
  });
  L.control.zoom({ zoomInTitle: holder.getAttribute('data-in'), zoomOutTitle: holder.getAttribute('data-out') }).addTo(map);
  // Public tile servers want to know which site asks. They are told no more than that.
  L.tileLayer(holder.getAttribute('data-tiles'), { referrerPolicy: 'origin' }).addTo(map);

  var PIN = 28;
  var listed = Array.prototype.slice.call(document.querySelectorAll('[data-at]'));
  var pins = L.layerGroup();

  function placeOf(card) {
    return card.getAttribute('data-at').split(',').map(Number);
  }

  function entryFor(card) {
    var entry = document.createElement('p');
    var link = entry.appendChild(document.createElement('a'));
    entry.dir = 'auto';
    link.href = card.querySelector('h3 a').href;
    link.textContent = card.getAttribute('data-name');
    if (card.hasAttribute('data-verdict')) {
      entry.appendChild(document.createElement('br'));
      entry.appendChild(document.createTextNode(card.getAttribute('data-verdict')));
    }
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
  function draw(wanted) {
    var groups = [];
    listed.forEach(function (card) {
      var point = map.project(placeOf(card));
      var near = groups.filter(function (group) { return group.point.distanceTo(point) < 1.5 * PIN; })[0];
      if (near) near.cards.push(card); else groups.push({ point: point, cards: [card] });
    });
    pins.clearLayers();
    groups.forEach(function (group) {
      var pin = pinFor(group.cards);
      if (group.cards.indexOf(wanted) >= 0) pin.openPopup();
    });
  }

  var wanted = listed.filter(function (card) { return location.hash === '#' + card.id.replace('project', 'pin'); })[0];
  map.fitBounds((wanted ? [wanted] : listed).map(placeOf), { padding: [PIN, PIN], maxZoom: 16 });
  pins.addTo(map);
  draw(wanted);
  map.on('zoomend', function () { draw(); });
  if (wanted) frame.scrollIntoView();
})();
