package io.flowshop.solver.rules;

import java.util.Arrays;

/**
 * Arranges options as the leaves of a tree that branches where their {@link Similarity} keys part. Nodes come in blocks
 * of {@link #FAN} siblings, not all of them used; the root is node 0.
 */
final class TreeShape {
    static final int FAN = 8;

    private final int[] options;
    private final int[] key;
    private final int[] leafOf;

    /** For an inner node its first child, and for a leaf the complement of its option. */
    private int[] below = new int[4 * FAN];

    /** By block. */
    private int[] parent = new int[4];

    private int blocks = 1;

    /**
     * Lays out a tree.
     *
     * @param options in order of their keys
     * @param key by option
     * @param leafOf by option; gets the node of each
     */
    TreeShape(int[] options, int[] key, int[] leafOf) {
        this.options = options;
        this.key = key;
        this.leafOf = leafOf;
        parent[0] = -1;
        branch(0, 0, options.length);
    }

    private void branch(int node, int from, int to) {
        int block = blocks++;
        if (block == parent.length) {
            parent = Arrays.copyOf(parent, 2 * block);
            below = Arrays.copyOf(below, 2 * block * FAN);
        }
        parent[block] = node;
        below[node] = block * FAN;
        share(block * FAN, FAN, from, to);
    }

    /** Shares a run of options among a run of siblings. */
    private void share(int node, int siblings, int from, int to) {
        if (to - from <= siblings) {
            for (int i = from; i < to; i++) {
                leafOf[options[i]] = node + i - from;
                below[node + i - from] = ~options[i];
            }
        } else if (siblings == 1 || to - from <= FAN) {
            branch(node, from, to);
        } else {
            int cut = cut(from, to);
            share(node, siblings / 2, from, cut);
            share(node + siblings / 2, siblings / 2, cut, to);
        }
    }

    /** Where the highest bit in which the keys differ turns on; the middle if they are all the same. */
    private int cut(int from, int to) {
        int bit = Integer.highestOneBit(key[options[from]] ^ key[options[to - 1]]);
        if (bit == 0) {
            return (from + to) / 2;
        }
        int cut = from;
        while ((key[options[cut]] & bit) == 0) {
            cut++;
        }
        return cut;
    }

    int nodes() {
        return blocks * FAN;
    }

    boolean isLeaf(int node) {
        return below[node] < 0;
    }

    int option(int leaf) {
        return ~below[leaf];
    }

    int firstChild(int node) {
        return below[node];
    }

    /** Negative for the root. */
    int parent(int node) {
        return parent[node / FAN];
    }
}
