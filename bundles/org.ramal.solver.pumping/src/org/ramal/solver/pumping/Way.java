package org.ramal.solver.pumping;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.model.Link;
import org.ramal.model.Pipe;
import org.ramal.solver.common.MainTree;

/**
 * A chain of a main in the direction of the flow.
 *
 * @param links the positions that its links lead to in the tree
 * @param end the position of its last node
 * @param outlet where its water goes with the least head to spare, which is beyond its end if it stops at a way already taken
 */
record Way(MainDesign design, List<Integer> links, int end, MainDesign.Outlet outlet) {
    /** From a node to the outlet that has least to spare among those that its water reaches, up to the first link that is taken. */
    static Way from(MainDesign design, int start, int firstLink, Set<Integer> taken) {
        MainTree tree = design.tree;
        Map<Integer, Integer> arrivals = new HashMap<>();
        Set<Integer> reached = new HashSet<>();
        for (Deque<Integer> open = new ArrayDeque<>(List.of(start)); !open.isEmpty(); ) {
            int node = open.pop();
            reached.add(node);
            Stream.concat(tree.children(node).stream(), node > 0 ? Stream.of(node) : Stream.empty())
                    .filter(link ->
                            design.upstream(link) == node && (node != start || firstLink < 0 || link == firstLink))
                    .forEach(link -> {
                        arrivals.put(design.downstream(link), link);
                        open.push(design.downstream(link));
                    });
        }
        MainDesign.Outlet outlet = design.outlets.stream()
                .filter(each -> reached.contains(each.at()) && each.at() != start)
                .min(Comparator.comparingDouble(design::excess))
                .orElse(design.outlets.get(0));
        List<Integer> links = new ArrayList<>();
        for (int node = outlet.at();
                node != start && arrivals.containsKey(node);
                node = design.upstream(arrivals.get(node))) {
            links.add(0, arrivals.get(node));
        }
        List<Integer> own = links.isEmpty() && firstLink >= 0
                ? List.of(firstLink)
                : links.stream().takeWhile(link -> !taken.contains(link)).toList();
        return new Way(design, own, own.isEmpty() ? start : design.downstream(own.get(own.size() - 1)), outlet);
    }

    /** The ways that cover the links which those of the pumps leave out, upstream first. */
    static List<Way> branches(MainDesign design, Collection<Way> ofPumps) {
        Set<Integer> taken = ofPumps.stream().flatMap(way -> way.links.stream()).collect(Collectors.toSet());
        List<Way> branches = new ArrayList<>();
        Comparator<Integer> upstreamFirst = Comparator.comparingDouble(link -> -design.heads[design.upstream(link)]);
        for (int link : IntStream.range(1, design.tree.size())
                .boxed()
                .sorted(upstreamFirst)
                .toList()) {
            if (!taken.contains(link)) {
                branches.add(from(design, design.upstream(link), link, taken));
                taken.addAll(branches.get(branches.size() - 1).links);
            }
        }
        return branches;
    }

    /** The positions of its pipes. */
    List<Integer> pipes() {
        return links.stream().filter(at -> design.tree.link(at) instanceof Pipe).toList();
    }

    Link last() {
        return design.tree.link(links.get(links.size() - 1));
    }

    /** The head at its end, above the level of its outlet. */
    double excess() {
        return design.heads[end] - outlet.level().value();
    }
}
