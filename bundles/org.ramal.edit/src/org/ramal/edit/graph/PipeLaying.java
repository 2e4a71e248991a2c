package org.ramal.edit.graph;

import java.util.List;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.RamalPackage;

/** What two clicks with the palette's pipe add: the pipe, with a junction or a tee where an end is on no node. */
public final class PipeLaying {
    private PipeLaying() {}

    /** @param reach as the two snaps were found with */
    public static Pipe lay(Scene scene, Snap start, List<Place> vertices, Snap end, double reach) {
        Geometry.pin(scene);
        Elements elements = new Elements(scene.system());
        Node from = nodeAt(scene, start, elements, reach);
        Node to = Clusters.inlet(scene.graph(), nodeAt(scene, end, elements, reach));
        Pipe pipe = elements.pipe(from, to, vertices);
        Geometry.offerToHouses(pipe);
        return pipe;
    }

    private static Node nodeAt(Scene scene, Snap snap, Elements elements, double reach) {
        if (snap.node() != null) {
            return snap.node();
        }
        if (snap.pipe() == null) {
            return elements.node(RamalPackage.Literals.JUNCTION, snap.place());
        }
        // Found again, since the other end may just have split the same pipe.
        Scene now = new Scene(scene.system());
        return Splitting.split(
                        now,
                        elements,
                        now.pipeNear(snap.place(), reach, any -> true).orElseThrow())
                .node();
    }
}
