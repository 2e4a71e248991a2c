package org.ramal.solver.sizing;

import static org.ramal.solver.sizing.SizingParameters.MESSAGES;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ramal.core.result.Finding;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.hydraulics.Conduit;
import org.ramal.model.Pipe;
import org.ramal.model.PipeType;
import org.ramal.model.graph.PipeTypes;
import org.ramal.solver.common.Limits;
import org.ramal.solver.network.NetworkView;

/** The pipes of a network that may change, and what the catalogue offers each. */
final class Choices {
    /** A type with its section, its price per metre and the highest flow that the criteria allow in it. */
    record Offer(PipeType type, Conduit section, double price, double capacity) {}

    /** A length of a pipe in one type. */
    record Piece(int at, PipeType type, double length) {}

    /** A point between a pipe's nodes, at a share of its length, and the head that it needs. */
    record Hill(double share, double head) {
        /** What it lacks under a straight grade line between the heads at the pipe's ends. */
        double lack(double upstream, double downstream) {
            return head - upstream - share * (downstream - upstream);
        }
    }

    private record Key(PipeType type, Double hazenWilliams, Double roughness) {}

    final NetworkView network;
    final Prices prices;
    /** The positions of the pipes that may change. */
    final BitSet free = new BitSet();

    private final List<List<PipeType>> classesBySize = new ArrayList<>();
    private final Map<Key, Offer> offers = new HashMap<>();
    private final List<List<Hill>> hills = new ArrayList<>();

    Choices(SolverContext context, NetworkView network, Prices prices) throws InputException {
        this.network = network;
        this.prices = prices;
        boolean adoptedToo = context.get(SizingParameters.ADOPTED_TOO);

        for (int at = 0; at < network.size(); at++) {
            hills.add(new ArrayList<>());
            if (network.link(at) instanceof Pipe pipe) {
                free.set(at, Mark.isFree(pipe, adoptedToo));

                for (Map.Entry<Double, Double> station : network.stations(at).entrySet()) {

                    hills.get(at)
                            .add(new Hill(
                                    station.getKey() / network.length(at),
                                    station.getValue() + network.minPressureAlong(at)));
                }
            }
        }
        for (PipeType size : free.isEmpty() ? List.<PipeType>of() : network.ladder()) {
            classesBySize.add(
                    size.getRating() == null
                            ? List.of(size)
                            : PipeTypes.classes(context.project(), size).stream()
                                    .filter(type -> type.getRating() >= size.getRating())
                                    .toList());
        }
    }

    List<Hill> hills(int at) {
        return hills.get(at);
    }

    /**
     * The priced sizes of a free pipe, rising, each in the lowest class that holds a static level. When no class does, the strongest
     * stands in, and the ordinary check says so.
     */
    List<Offer> offers(int at, double staticHead) throws InputException {
        // What the pumps add to the static pressure is taken to stay as it is.
        double pressure = network.highestPressure(at) + staticHead - network.staticHead(network.parent(at));
        Pipe pipe = (Pipe) network.link(at);
        List<Offer> holding = new ArrayList<>();
        List<Offer> strongest = new ArrayList<>();
        for (List<PipeType> classes : classesBySize) {
            Offer offer = null;
            for (int index = 0; index < classes.size() && (offer == null || !holds(offer, pressure)); index++) {
                PipeType type = classes.get(index);
                Key key = new Key(type, pipe.getHazenWilliams(), pipe.getRoughness());
                if (!offers.containsKey(key) && !Double.isNaN(prices.perMetre(type))) {
                    Conduit section = network.section(at, type);
                    offers.put(key, new Offer(type, section, prices.perMetre(type), network.capacity(section)));
                }
                offer = offers.getOrDefault(key, offer);
            }
            if (offer != null
                    && (network.fillingFlow(at) <= offer.capacity()
                            || classes == classesBySize.get(classesBySize.size() - 1))) {
                (holds(offer, pressure) ? holding : strongest).add(offer);
            }
        }
        if (holding.isEmpty() && strongest.isEmpty()) {
            throw new InputException(Finding.input(MESSAGES, "sizing-without-prices"));
        }
        return holding.isEmpty() ? strongest : holding;
    }

    private static boolean holds(Offer offer, double pressure) {
        return offer.type().getRating() == null
                || !Limits.exceeds(pressure, offer.type().getRating());
    }

    double cost(List<Piece> pieces) {
        return pieces.stream()
                .mapToDouble(piece -> piece.length() * prices.perMetre(piece.type()))
                .sum();
    }
}
