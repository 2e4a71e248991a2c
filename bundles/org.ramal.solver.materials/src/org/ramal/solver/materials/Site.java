package org.ramal.solver.materials;

import org.ramal.model.Element;

/**
 * Where pieces are put together: a node, a valve, or a spot along a pipe.
 *
 * @param distance from the start of a pipe; NaN where there is none to tell
 * @param serial tells apart the pipes that a structure takes each by itself
 */
record Site(Element place, double distance, Plane plane, int serial) {
    /** How a bend turns: on the plan, over a crest, or through a sag. */
    enum Plane {
        PLAN,
        CREST,
        SAG
    }

    static Site of(Element place) {
        return along(place, Double.NaN);
    }

    static Site along(Element place, double distance) {
        return new Site(place, distance, Plane.PLAN, 0);
    }
}
