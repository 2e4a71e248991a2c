package org.ramal.report.cad.plan;

import java.util.List;
import org.ramal.model.Link;
import org.ramal.report.cad.Board;

/**
 * A link as a plan draws it.
 *
 * @param legend what its line stands for; empty for a link that is no pipe
 * @param texts its size and length, and its id
 * @param flow 1 where the water runs the way of the route, -1 against it, and 0 where that is not known
 * @param bought the metres of it that the budget lays
 */
record Reach(
        Link link,
        double[] route,
        Extent extent,
        Board.Pen pen,
        boolean main,
        String legend,
        List<String> texts,
        int flow,
        double bought) {

    /** The rest may be drawn in strips. */
    boolean isNetwork() {
        return pen.layer().startsWith("REDE");
    }
}
