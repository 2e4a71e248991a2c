package org.ramal.edit.graph;

import org.ramal.edit.Words;
import org.ramal.model.Element;
import org.ramal.model.House;
import org.ramal.model.Link;
import org.ramal.model.Node;
import org.ramal.model.Pump;
import org.ramal.model.internal.kind.ElementKind;
import org.ramal.text.UserException;

/** What a click with a tool of the palette adds: on the ground, into a pipe, or at a node. One instance serves one edit. */
public final class Placing {
    private final Scene scene;
    private final Elements elements;
    private final Place place;
    private final Node node;
    private final Scene.OnPipe pipe;

    /** @param node with pipe, what the click is on; both are null on empty ground */
    public Placing(Scene scene, Place place, Node node, Scene.OnPipe pipe) {
        this.scene = scene;
        this.place = place;
        this.node = node;
        this.pipe = pipe;
        Geometry.pin(scene);
        elements = new Elements(scene.system());
    }

    /** @throws UserException when the element cannot stand there */
    public Element add(ElementKind.PaletteTool tool) throws UserException {
        return switch (tool.kind().role()) {
            case CONSUMER -> house((House) tool.maker().get());
            case DEVICE -> device((Link) tool.maker().get());
            case JUNCTION -> node();
            case STRUCTURE -> structure(tool.kind());
            case CONDUIT -> throw new IllegalArgumentException("A pipe takes two clicks");
        };
    }

    private House house(House house) {
        elements.add(house, place).setPipe(scene.supplier(place).orElse(null));
        return house;
    }

    private Node node() {
        if (node != null) {
            return node;
        }
        return pipe == null
                ? elements.node(ElementKind.JUNCTION.type(), place)
                : Splitting.split(scene, elements, pipe).node();
    }

    private Node structure(ElementKind kind) throws UserException {
        Node junction = node();
        if (!Clusters.isBare(scene.graph(), junction)) {
            throw Words.refusal("place.taken");
        }
        Elements.requireConvertible(junction, kind.type());
        return elements.convert(junction, kind.type(), true);
    }

    private Link device(Link device) throws UserException {
        if (pipe != null) {
            return Splitting.insert(scene, elements, pipe, device);
        }
        if (!(device instanceof Pump)) {
            throw Words.refusal("place.valve");
        }
        if (node == null) {
            throw Words.refusal("place.pump");
        }
        if (Clusters.face(scene.graph(), node) != node || ElementKind.of(node).housesPump()) {
            throw Words.refusal("place.taken");
        }
        return elements.join(device, node, elements.twin(node));
    }
}
