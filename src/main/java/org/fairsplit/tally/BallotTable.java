package org.fairsplit.tally;

import java.util.Arrays;

/** Counts equal ballots in flat arrays, since a million small objects would not fit a small heap. */
final class BallotTable {
    private int[] entries = new int[64];
    private int[] starts = new int[17];
    private long[] copies = new long[16];
    /** Open addressing; a slot holds a ballot's number plus one. */
    private int[] slots = new int[32];

    private int size;

    void add(int[] ballot, int length, long count) {
        int slot = slotOf(ballot, 0, length);
        if (slots[slot] != 0) {
            copies[slots[slot] - 1] = Math.addExact(copies[slots[slot] - 1], count);
            return;
        }
        int end = Math.addExact(starts[size], length);
        if (end > entries.length) {
            entries = Arrays.copyOf(entries, Math.max(end, end + end / 2));
        }
        System.arraycopy(ballot, 0, entries, starts[size], length);
        copies[size] = count;
        starts[++size] = end;
        slots[slot] = size;
        if (size == copies.length) {
            grow();
        }
    }

    int entryCount() {
        return starts[size];
    }

    long copies(int ballot) {
        return copies[ballot];
    }

    /** Returns the position after the copy. */
    int copyInto(int ballot, int[] target, int at) {
        int length = starts[ballot + 1] - starts[ballot];
        System.arraycopy(entries, starts[ballot], target, at, length);
        return at + length;
    }

    /** The ballots' numbers in lexicographic order of their entries, by merge sort. */
    int[] sortedOrder() {
        int[] order = new int[size];
        Arrays.setAll(order, ballot -> ballot);
        sort(order.clone(), order, 0, size);
        return order;
    }

    private void sort(int[] source, int[] target, int from, int to) {
        if (to - from < 2) {
            return;
        }
        int middle = (from + to) >>> 1;
        sort(target, source, from, middle);
        sort(target, source, middle, to);
        for (int i = from, left = from, right = middle; i < to; i++) {
            boolean takeLeft = right == to || (left < middle && before(source[left], source[right]));
            target[i] = takeLeft ? source[left++] : source[right++];
        }
    }

    private boolean before(int a, int b) {
        return Arrays.compare(entries, starts[a], starts[a + 1], entries, starts[b], starts[b + 1]) < 0;
    }

    private int slotOf(int[] ballot, int from, int to) {
        long hash = 0;
        for (int i = from; i < to; i++) {
            hash = (hash + ballot[i] + 1) * 0x9E3779B97F4A7C15L;
            hash ^= hash >>> 32;
        }
        int mask = slots.length - 1;
        int slot = (int) hash & mask;
        while (slots[slot] != 0
                && !Arrays.equals(entries, starts[slots[slot] - 1], starts[slots[slot]], ballot, from, to)) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private void grow() {
        copies = Arrays.copyOf(copies, 2 * size);
        starts = Arrays.copyOf(starts, 2 * size + 1);
        slots = new int[4 * size];
        for (int ballot = 0; ballot < size; ballot++) {
            slots[slotOf(entries, starts[ballot], starts[ballot + 1])] = ballot + 1;
        }
    }
}
