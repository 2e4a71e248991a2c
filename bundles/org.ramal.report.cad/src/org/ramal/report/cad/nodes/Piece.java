package org.ramal.report.cad.nodes;

import java.util.Map;
import java.util.Set;

/**
 * A piece of a joint, as the budget counts it.
 *
 * @param item its key in the budget
 * @param otherDn its branch or its other end
 * @param endDn that of the pipe that its arm leads to, or zero
 */
record Piece(String item, String words, String kind, String unit, double quantity, int dn, int otherDn, int endDn) {
    Piece times(double factor) {
        return new Piece(item, words, kind, unit, quantity * factor, dn, otherDn, endDn);
    }

    boolean isBend() {
        return kind.startsWith("bend-");
    }

    /** In degrees; zero for anything but a bend. */
    double angle() {
        return Map.of("bend-90", 90.0, "bend-45", 45.0, "bend-22", 22.5).getOrDefault(kind, 0.0);
    }

    /** The size at its other end, given that at one. */
    int across(int size) {
        if (!Set.of("reducer", "adapter").contains(kind)) {
            return size;
        }
        return size == dn ? otherDn : dn;
    }
}
