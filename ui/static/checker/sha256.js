// SHA-256, as in FIPS 180-4. The browser's own is missing on pages that come over plain http.
'use strict';

async function sha256(bytes, progress) {
  const primes = [];
  for (let number = 2; primes.length < 64; number++) {
    if (primes.every(prime => number % prime !== 0)) primes.push(number);
  }
  const fractionBits = root => (root - Math.floor(root)) * 2 ** 32;
  const constants = Int32Array.from(primes, prime => fractionBits(Math.cbrt(prime)));
  const state = Int32Array.from(primes.slice(0, 8), prime => fractionBits(Math.sqrt(prime)));

  const padded = new Uint8Array(Math.ceil((bytes.length + 9) / 64) * 64);
  const message = new DataView(padded.buffer);
  padded.set(bytes);
  padded[bytes.length] = 0x80;
  message.setUint32(padded.length - 8, Math.floor(bytes.length / 2 ** 29));
  message.setUint32(padded.length - 4, bytes.length * 8);

  const words = new Int32Array(64);
  for (let start = 0; start < padded.length; start += 64) {
    for (let i = 0; i < 16; i++) words[i] = message.getInt32(start + 4 * i);
    sha256Block(state, words, constants);
    if (start % 65536 === 0) await progress(start / padded.length);
  }
  return Array.from(state, word => (word >>> 0).toString(16).padStart(8, '0')).join('');
}

function sha256Block(state, words, constants) {
  const turn = (word, bits) => (word >>> bits) | (word << (32 - bits));
  for (let i = 16; i < 64; i++) {
    const far = words[i - 15], near = words[i - 2];
    words[i] = words[i - 16] + (turn(far, 7) ^ turn(far, 18) ^ (far >>> 3))
      + words[i - 7] + (turn(near, 17) ^ turn(near, 19) ^ (near >>> 10));
  }
  let [a, b, c, d, e, f, g, h] = state;
  for (let i = 0; i < 64; i++) {
    const first = h + (turn(e, 6) ^ turn(e, 11) ^ turn(e, 25)) + ((e & f) ^ (~e & g)) + constants[i] + words[i];
    const second = (turn(a, 2) ^ turn(a, 13) ^ turn(a, 22)) + ((a & b) ^ (a & c) ^ (b & c));
    h = g; g = f; f = e; e = (d + first) | 0;
    d = c; c = b; b = a; a = (first + second) | 0;
  }
  [a, b, c, d, e, f, g, h].forEach((word, i) => { state[i] += word; });
}
