package io.flowshop.solver.support;

import java.util.Arrays;
import java.util.function.IntToLongFunction;

/** Sorts numbers by a key, without boxing them. */
public final class Sorting {
    private static final int MOST_TO_INSERT = 12;

    private Sorting() {}

    /** A stable merge sort, which is quick on items that are nearly in order. */
    public static void byKey(int[] items, IntToLongFunction key) {
        long[] keys = new long[items.length];
        Arrays.setAll(keys, i -> key.applyAsLong(items[i]));
        if (items.length <= MOST_TO_INSERT) {
            insertionSort(items, keys, 0, items.length);
        } else {
            sort(items, keys, new int[items.length / 2 + 1], new long[items.length / 2 + 1], 0, items.length);
        }
    }

    /** The numbers from 0 up to the count, by rising key. */
    public static int[] ranked(int count, IntToLongFunction key) {
        int[] items = upTo(count);
        byKey(items, key);
        return items;
    }

    /** The place of each number in an order of them. */
    public static int[] places(int[] order) {
        int[] places = new int[order.length];
        for (int place = 0; place < order.length; place++) {
            places[order[place]] = place;
        }
        return places;
    }

    /** The numbers from 0 up to the count. */
    public static int[] upTo(int count) {
        int[] numbers = new int[count];
        Arrays.setAll(numbers, i -> i);
        return numbers;
    }

    private static void sort(int[] items, long[] keys, int[] spareItems, long[] spareKeys, int from, int to) {
        if (to - from <= MOST_TO_INSERT) {
            insertionSort(items, keys, from, to);
            return;
        }
        int middle = (from + to) >>> 1;
        sort(items, keys, spareItems, spareKeys, from, middle);
        sort(items, keys, spareItems, spareKeys, middle, to);
        if (keys[middle - 1] <= keys[middle]) {
            return;
        }
        System.arraycopy(items, from, spareItems, 0, middle - from);
        System.arraycopy(keys, from, spareKeys, 0, middle - from);
        for (int left = 0, right = middle, write = from; left < middle - from; write++) {
            if (right < to && keys[right] < spareKeys[left]) {
                items[write] = items[right];
                keys[write] = keys[right++];
            } else {
                items[write] = spareItems[left];
                keys[write] = spareKeys[left++];
            }
        }
    }

    private static void insertionSort(int[] items, long[] keys, int from, int to) {
        for (int next = from + 1; next < to; next++) {
            int item = items[next];
            long key = keys[next];
            int place = next;
            for (; place > from && keys[place - 1] > key; place--) {
                items[place] = items[place - 1];
                keys[place] = keys[place - 1];
            }
            items[place] = item;
            keys[place] = key;
        }
    }
}
