package org.ramal.edit.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.ramal.model.Element;
import org.ramal.model.Junction;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.TappingPoint;
import org.ramal.model.graph.Tree;

/** Numbers the network's nodes and reaches in one of the trade's two conventions. Equipment and mains keep their ids. */
public enum Renumbering {
    /** The source is 1, and the numbers rise downstream. */
    FROM_SOURCE,
    /** The source has the highest number, and a reach has that of its downstream node. */
    FROM_ENDS;

    public void apply(Scene scene) {
        Tree tree = scene.tree();
        List<Element> nodes = new ArrayList<>();
        List<Element> pipes = new ArrayList<>();
        for (int at = 0; at < tree.size(); at++) {
            Node node = tree.graph().node(tree.node(at));
            if (node instanceof Junction || node instanceof TappingPoint) {
                nodes.add(node);
            }
            if (tree.link(at) >= 0 && tree.graph().link(tree.link(at)) instanceof Pipe pipe) {
                pipes.add(pipe);
            }
        }
        if (this == FROM_ENDS) {
            Collections.reverse(nodes);
            Collections.reverse(pipes);
        }
        tree.chords().stream().filter(Pipe.class::isInstance).forEach(pipes::add);
        Map<Element, String> ids = new LinkedHashMap<>();
        boolean bare = nodes.stream().allMatch(node -> Ids.isNumber(node.getId()));
        number(nodes, scene.system().getNodes(), bare ? "" : "N", ids);
        number(pipes, scene.system().getLinks(), "T", ids);
        Ids.rename(scene.system(), ids);
    }

    private static void number(
            List<Element> order, List<? extends Element> all, String prefix, Map<Element, String> ids) {
        Set<Element> renumbered = new HashSet<>(order);
        Set<String> kept = all.stream()
                .filter(element -> !renumbered.contains(element))
                .map(Element::getId)
                .collect(Collectors.toSet());
        int number = 0;
        for (Element element : order) {
            do {
                number++;
            } while (kept.contains(prefix + number));
            ids.put(element, prefix + number);
        }
    }
}
