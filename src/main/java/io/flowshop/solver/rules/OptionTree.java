package io.flowshop.solver.rules;

import org.jspecify.annotations.Nullable;

/**
 * The waiting options of one machine, in a binary trie of their {@link OptionKeys keys}. Each node describes the most
 * modest option that could lie below it, so one test can rule out a whole branch.
 */
final class OptionTree {
    /** One option, or the least of each figure and the common rivals of all the options in a branch. */
    static final class Node {
        private final long key;

        /** The bit of the key that tells the two children apart; 0 in a leaf. */
        private final long fork;

        private @Nullable Node low;
        private @Nullable Node high;

        int rank;
        long duration;
        long need;

        /** The machines that the job takes instead if they are free sooner, as {@link MachineOrder} bits. */
        long rivals;

        /** The rivals that also win a tie. */
        long earlierRivals;

        Node(long key) {
            this(key, 0);
        }

        private Node(long key, long fork) {
            this.key = key;
            this.fork = fork;
        }
    }

    /** What a search looks for. */
    interface Filter {
        /** False only if no option that the node describes can be accepted. */
        boolean mayAccept(Node node);

        boolean accepts(int rank);
    }

    private final Sketches sketches;
    private @Nullable Node root;

    OptionTree(Sketches sketches) {
        this.sketches = sketches;
    }

    boolean isEmpty() {
        return root == null;
    }

    void add(Node leaf) {
        root = add(root, leaf);
    }

    private Node add(@Nullable Node node, Node leaf) {
        if (node == null) {
            return leaf;
        }
        long firstDifference = Long.highestOneBit(node.key ^ leaf.key);
        if (firstDifference > node.fork) {
            var parent = new Node(leaf.key, firstDifference);
            boolean leafIsLow = (leaf.key & firstDifference) == 0;
            parent.low = leafIsLow ? leaf : node;
            parent.high = leafIsLow ? node : leaf;
            return summarise(parent, node, leaf);
        }
        if ((leaf.key & node.fork) == 0) {
            node.low = add(node.low, leaf);
        } else {
            node.high = add(node.high, leaf);
        }
        return summarise(node, node, leaf);
    }

    /** Removes an option that is in the tree. */
    void remove(long key) {
        root = remove(root, key);
    }

    private @Nullable Node remove(@Nullable Node node, long key) {
        if (node == null || node.fork == 0) {
            return null;
        }
        if ((key & node.fork) == 0) {
            node.low = remove(node.low, key);
        } else {
            node.high = remove(node.high, key);
        }
        if (node.low == null || node.high == null) {
            return node.low == null ? node.high : node.low;
        }
        return summarise(node, node.low, node.high);
    }

    private Node summarise(Node node, Node x, Node y) {
        node.rank = Math.min(x.rank, y.rank);
        node.duration = Math.min(x.duration, y.duration);
        node.need = sketches.min(x.need, y.need);
        node.rivals = x.rivals & y.rivals;
        node.earlierRivals = x.earlierRivals & y.earlierRivals;
        return node;
    }

    /** The lowest rank that the filter accepts, or {@code limit} if there is none below it. */
    int first(Filter filter, int limit) {
        return root == null ? limit : first(root, filter, limit);
    }

    private static int first(Node node, Filter filter, int limit) {
        if (node.rank >= limit || !filter.mayAccept(node)) {
            return limit;
        }
        Node low = node.low;
        Node high = node.high;
        if (low == null || high == null) {
            return filter.accepts(node.rank) ? node.rank : limit;
        }
        return low.rank == node.rank
                ? first(high, filter, first(low, filter, limit))
                : first(low, filter, first(high, filter, limit));
    }
}
