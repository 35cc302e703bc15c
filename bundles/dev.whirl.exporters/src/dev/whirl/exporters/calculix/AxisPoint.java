package dev.whirl.exporters.calculix;

/**
 * A point of the axis, as two nodes that belong to no brick. The x and y of one are its displacement, and those of the
 * other are its tilt in the planes xz and yz.
 */
record AxisPoint(double position, int displacement, int tilt) {
    static AxisPoint at(Deck deck, double position) {
        return new AxisPoint(position, planarNode(deck, position), planarNode(deck, position));
    }

    /** A node that moves only in x and y. */
    static int planarNode(Deck deck, double position) {
        int node = deck.node(0, 0, position);
        deck.hold(node, Deck.Z, Deck.Z);
        return node;
    }
}
