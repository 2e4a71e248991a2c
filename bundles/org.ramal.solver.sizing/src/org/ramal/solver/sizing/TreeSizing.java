package org.ramal.solver.sizing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ramal.core.solver.InputException;
import org.ramal.model.Pipe;
import org.ramal.solver.network.NetworkView;
import org.ramal.solver.sizing.Choices.Offer;
import org.ramal.solver.sizing.search.ChosenSizes;
import org.ramal.solver.sizing.search.SizingTree;
import org.ramal.solver.sizing.search.SizingTree.Size;

/** A branched network put to the exact search, with its sources raised by some metres. */
final class TreeSizing {
    /** The part of a reach that a position of the search stands for. Only splitting cuts a reach, at its hills. */
    private record Part(int at, double share, double floor, List<Offer> offers) {}

    private final Choices choices;
    private final NetworkView network;
    private final boolean split;
    private final List<Part> parts = new ArrayList<>();
    private final double[] staticHeads;
    /** By position of the network, that of its node in the search. */
    private final int[] ends;

    private final SizingTree tree;

    TreeSizing(Choices choices, boolean split, double raise) throws InputException {
        this.choices = choices;
        this.split = split;
        network = choices.network;
        staticHeads = new double[network.size()];
        ends = new int[network.size()];
        for (int at = 0; at < ends.length; at++) {
            int parent = network.parent(at);
            staticHeads[at] =
                    parent < 0 ? network.staticHead(at) + raise : Math.min(staticHeads[parent], network.ceiling(at));
            cut(at, choices.free.get(at) ? withinLimits(at, choices.offers(at, staticHeads[parent])) : List.of());
            ends[at] = parts.size() - 1;
        }
        double[] diameters = IntStream.range(0, parts.size())
                .boxed()
                .flatMapToDouble(index -> diameters(parts.get(index)))
                .distinct()
                .sorted()
                .toArray();
        tree = new SizingTree(parts.size());
        for (int index = 0; index < parts.size(); index++) {
            Part part = parts.get(index);
            int at = part.at();
            boolean first = index == 0 || parts.get(index - 1).at() != at;
            tree.parent[index] = network.parent(at) < 0 ? -1 : first ? ends[network.parent(at)] : index - 1;
            tree.floor[index] = part.floor();
            if (network.parent(at) < 0) {
                tree.ceiling[index] = Double.isFinite(network.ceiling(at)) ? network.ceiling(at) + raise : 0;
            } else {
                tree.ceiling[index] = index == ends[at] ? network.ceiling(at) : Double.POSITIVE_INFINITY;
                tree.sizes[index] = sizes(part, diameters);
            }
        }
    }

    private List<Offer> withinLimits(int at, List<Offer> offers) {
        List<Offer> within = offers.stream()
                .filter(offer -> network.flow(at) <= offer.capacity())
                .toList();
        return within.isEmpty() ? offers.subList(offers.size() - 1, offers.size()) : within;
    }

    private void cut(int at, List<Offer> offers) {
        double done = 0;
        for (Choices.Hill hill : split ? choices.hills(at) : List.<Choices.Hill>of()) {
            parts.add(new Part(at, hill.share() - done, hill.head(), offers));
            done = hill.share();
        }
        parts.add(new Part(at, 1 - done, network.requiredHead(at), offers));
    }

    private DoubleStream diameters(Part part) {
        int at = part.at();
        if (!part.offers().isEmpty()) {
            return part.offers().stream().mapToDouble(offer -> offer.type().getDn());
        }
        return network.link(at) instanceof Pipe ? DoubleStream.of(network.dn(at)) : DoubleStream.empty();
    }

    private Size[] sizes(Part part, double[] diameters) {
        int at = part.at();
        // A valve passes on whatever diameter comes before it.
        double[] own = network.link(at) instanceof Pipe
                ? diameters(part).toArray()
                : diameters.length == 0 ? new double[1] : diameters;
        Size[] sizes = new Size[own.length];
        for (int index = 0; index < own.length; index++) {
            Offer offer = part.offers().isEmpty() ? null : part.offers().get(index);
            double loss = offer == null ? network.loss(at) : network.loss(at, offer.section());
            double least = Double.NEGATIVE_INFINITY;
            for (Choices.Hill hill : split ? List.<Choices.Hill>of() : choices.hills(at)) {
                least = Math.max(least, hill.head() + hill.share() * loss);
            }
            sizes[index] = new Size(
                    loss * part.share(),
                    offer == null ? 0 : offer.price() * network.length(at) * part.share(),
                    Math.max(0, Arrays.binarySearch(diameters, own[index])),
                    least);
        }
        return sizes;
    }

    Optional<ChosenSizes> cheapest(boolean neverGrowing, Runnable check) {
        return tree.cheapest(split, neverGrowing, check);
    }

    /** Each pipe's larger sizes go upstream, which can only raise the heads along it. */
    List<Choices.Piece> pieces(ChosenSizes plan) {
        List<Choices.Piece> pieces = new ArrayList<>();
        choices.free.stream().forEach(at -> {
            List<Offer> offers = parts.get(ends[at]).offers();
            for (int size = offers.size() - 1; size >= 0; size--) {
                double share = 0;
                for (int index = ends[at]; parts.get(index).at() == at; index--) {
                    share += parts.get(index).share() * plan.shares()[index][size];
                }
                if (share > 0) {
                    pieces.add(new Choices.Piece(at, offers.get(size).type(), share * network.length(at)));
                }
            }
        });
        return pieces;
    }

    /** By position of the network, with the sizes that lose least. */
    double[] highestHeads() {
        double[] heads = tree.highestHeads();
        return Arrays.stream(ends).mapToDouble(index -> heads[index]).toArray();
    }

    /** The most that the static pressure passes a limit by, among the nodes. */
    double staticExcess(double limit) {
        return IntStream.range(0, ends.length)
                .filter(at -> network.parent(at) >= 0)
                .mapToDouble(at -> staticHeads[at] - network.ground(at) - limit)
                .reduce(0, Math::max);
    }
}
