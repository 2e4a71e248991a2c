package org.ramal.edit.graph;

import org.ramal.model.Node;

/** Where a click lands: on a node, on a pipe, or on empty ground, where both are null. */
public record Snap(Place place, Node node, Scene.OnPipe pipe) {
    /** @param reach how near the pointer must be to an element, in metres */
    public static Snap at(Scene scene, Place pointer, double reach) {
        return scene.nodeNear(pointer, reach, any -> true)
                .map(node -> new Snap(scene.place(node), node, null))
                .or(() -> scene.pipeNear(pointer, reach, any -> true).map(on -> new Snap(on.place(), null, on)))
                .orElseGet(() -> onGround(pointer));
    }

    public static Snap onGround(Place pointer) {
        return new Snap(pointer.rounded(), null, null);
    }
}
