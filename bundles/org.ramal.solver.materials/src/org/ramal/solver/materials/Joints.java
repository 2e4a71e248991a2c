package org.ramal.solver.materials;

import static org.ramal.solver.materials.MaterialsSolver.MESSAGES;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.catalog.Articles;
import org.ramal.catalog.Articles.Offer;
import org.ramal.text.Text;

/** Chooses the fewest pieces of the catalogue that join the pipes at a point. */
final class Joints {
    private static final List<String> BENDS = List.of("bend-90", "bend-45", "bend-22");
    private static final double[] BEND_ANGLES = {90, 45, 22.5};

    /** More ends than any street corner has are joined in the order of their size, without a search. */
    private static final int MOST_SEARCHED = 6;

    /**
     * A pipe's end.
     *
     * @param bearing the direction in which it leaves the point, in degrees; NaN when that is not known
     */
    record End(Size size, double bore, double bearing) {}

    /** The length over which the joints' angle is allowed. */
    private static final double BAR = 6;

    /** The part of a joint that a piece is on. A branch is that of the last body, and pieces follow each other outward. */
    enum Arm {
        LINE,
        BODY,
        BACK,
        AHEAD,
        BRANCH,
        OPPOSITE,
        TYPED
    }

    /** @param endDn that of the pipe that the arm leads to, or zero */
    record Seat(Arm arm, int endDn) {
        static final Seat IN_LINE = new Seat(Arm.LINE, 0);
    }

    /** Pieces with their seats, and words for those that were needed and that the catalogue lacks. */
    record Assembly(List<Offer> pieces, List<Text> lacking, List<Seat> seats) {
        private static final Comparator<Assembly> SIMPLEST = Comparator.<Assembly>comparingInt(
                        one -> one.lacking.size())
                .thenComparingInt(one -> one.pieces.size())
                .thenComparingLong(one -> one.pieces.stream()
                        .filter(piece -> BENDS.contains(piece.kind()))
                        .count());

        Assembly() {
            this(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        }

        Assembly(List<Offer> pieces, List<Text> lacking) {
            this(pieces, lacking, Collections.nCopies(pieces.size(), Seat.IN_LINE));
        }

        void add(Offer piece, Seat seat) {
            pieces.add(piece);
            seats.add(seat);
        }

        void add(Assembly part) {
            pieces.addAll(part.pieces);
            lacking.addAll(part.lacking);
            seats.addAll(part.seats);
        }

        /** The same pieces, on the arm that leads to a pipe. */
        Assembly on(Arm arm, End end) {
            return new Assembly(
                    pieces,
                    lacking,
                    Collections.nCopies(pieces.size(), new Seat(arm, end.size().dn())));
        }
    }

    private final Articles articles;
    private final double deflection;
    private final Map<Size, List<Offer>> changers = new HashMap<>();
    private final Map<List<Size>, Assembly> transitions = new HashMap<>();

    /** @param deflection the angle that needs no bend */
    Joints(Articles articles, double deflection) {
        this.articles = articles;
        this.deflection = deflection;
        articles.all().stream()
                .filter(piece -> Set.of("reducer", "adapter").contains(piece.kind()))
                .forEach(piece -> Stream.of(Size.main(piece), Size.other(piece))
                        .forEach(size -> changers.computeIfAbsent(size, key -> new ArrayList<>())
                                .add(piece)));
    }

    private List<Offer> offers(String kind, Size size) {
        return articles.of(kind, size.family(), size.dn());
    }

    private static Text lack(String kind, Size size) {
        return MESSAGES.text("lack.sized", kind, size.family(), size.dn());
    }

    /** The one article of a kind for a size. */
    Assembly single(String kind, Size size) {
        List<Offer> offers = offers(kind, size);
        return offers.isEmpty()
                ? new Assembly(List.of(), List.of(lack(kind, size)))
                : new Assembly(offers.subList(0, 1), List.of());
    }

    /** The rubber rings of a piece's sockets, in the families that have rings. */
    List<Offer> rings(Offer piece) {
        Size main = Size.main(piece);
        Size other = Size.other(piece);
        List<Size> sockets = switch (piece.kind()) {
            case "tee" -> List.of(main, main, other);
            case "cross" -> List.of(main, main, other, other);
            case "reducer" -> List.of(other);
            case "gate-valve", "reducing-valve", "check-valve", "air-valve", "washout", "coupling" ->
                List.of(main, main);
            case "bend-90", "bend-45", "bend-22", "cap", "adapter", "connection" -> List.of(main);
            default -> List.of();
        };
        return sockets.stream()
                .flatMap(size -> offers("ring", size).stream().limit(1))
                .toList();
    }

    /** The angle between two bearings, from 0 to 180. */
    static double between(double one, double other) {
        return Math.abs(Math.IEEEremainder(one - other, 360));
    }

    boolean needsBend(double angle) {
        return angle > deflection;
    }

    /** Whether two turns to one side, a chord apart, make a curve too tight for the joints. */
    boolean isOneCurve(double turn, double next, double chord) {
        return chord < BAR && next * turn > 0 && needsBend(Math.max(Math.abs(next), Math.abs(turn)) * BAR / chord);
    }

    /** The bends that come nearest to an angle. An unknown angle gets none. */
    Assembly bends(Size size, double angle) {
        Assembly bends = new Assembly();
        if (!needsBend(angle)) {
            return bends;
        }
        double finest = IntStream.range(0, BENDS.size())
                .filter(index -> !offers(BENDS.get(index), size).isEmpty())
                .mapToDouble(index -> BEND_ANGLES[index])
                .min()
                .orElse(0);
        if (finest == 0) {
            return single(BENDS.get(1), size);
        }
        double left = Math.round(angle / finest) * finest;
        for (int index = 0; index < BENDS.size(); index++) {
            for (List<Offer> offers = offers(BENDS.get(index), size);
                    !offers.isEmpty() && left >= BEND_ANGLES[index];
                    left -= BEND_ANGLES[index]) {
                bends.add(offers.get(0), Seat.IN_LINE);
            }
        }
        return bends;
    }

    /** The shortest chain of reducers and adapters that does not pass through a narrower size on its way. */
    private Assembly transition(Size from, Size to) {
        return transitions.computeIfAbsent(List.of(from, to), key -> {
            Map<Size, List<Offer>> reached = new HashMap<>(Map.of(from, List.of()));
            for (Deque<Size> open = new ArrayDeque<>(List.of(from)); !open.isEmpty() && !reached.containsKey(to); ) {
                Size at = open.poll();
                for (Offer piece : changers.getOrDefault(at, List.of())) {
                    Size next = Size.main(piece).equals(at) ? Size.other(piece) : Size.main(piece);
                    // Families name one bore by different numbers, so an adapter may lead to a lower DN.
                    boolean narrower = "reducer".equals(piece.kind())
                            && next.dn() < at.dn()
                            && next.dn() < 0.75 * Math.min(from.dn(), to.dn());
                    if (!narrower && !reached.containsKey(next)) {
                        reached.put(
                                next,
                                Stream.concat(reached.get(at).stream(), Stream.of(piece))
                                        .toList());
                        open.add(next);
                    }
                }
            }
            return reached.containsKey(to)
                    ? new Assembly(reached.get(to), List.of())
                    : new Assembly(
                            List.of(),
                            List.of(MESSAGES.text("lack.transition", from.family(), from.dn(), to.family(), to.dn())));
        });
    }

    /** From a socket to a pipe that leaves at an angle from it. */
    private Assembly lead(Size socket, End end, double angle) {
        Assembly lead = new Assembly();
        lead.add(transition(socket, end.size()));
        lead.add(bends(end.size(), angle));
        return lead;
    }

    Assembly join(List<End> unsorted) {
        List<End> ends = unsorted.stream()
                .sorted(Comparator.comparingDouble(End::bore).reversed())
                .toList();
        if (ends.size() == 1) {
            return single("cap", ends.get(0).size());
        }
        if (ends.size() == 2) {
            return lead(
                            ends.get(0).size(),
                            ends.get(1),
                            180 - between(ends.get(0).bearing(), ends.get(1).bearing()))
                    .on(Arm.AHEAD, ends.get(1));
        }
        boolean search = ends.size() <= MOST_SEARCHED
                && ends.stream().filter(end -> !Double.isNaN(end.bearing())).count() > 1;
        List<Assembly> ways = new ArrayList<>();
        for (int first = 0; first < (search ? ends.size() : 1); first++) {
            for (int second = 0; second < (search ? ends.size() : 2); second++) {
                if (first != second) {
                    ways.add(branching(ends, first, second));
                }
            }
        }
        return Collections.min(ways, Assembly.SIMPLEST);
    }

    /** With the body in line with one end, and another as its run. The body has the largest size, so that nothing is throttled. */
    private Assembly branching(List<End> ends, int first, int second) {
        Size body = ends.get(0).size();
        double axis = Double.isNaN(ends.get(first).bearing())
                ? ends.get(second).bearing() + 180
                : ends.get(first).bearing();
        List<End> branches = IntStream.range(0, ends.size())
                .filter(index -> index != first && index != second)
                .mapToObj(ends::get)
                .toList();
        Assembly sides = new Assembly();
        branches.forEach(branch -> sides.add(outlet("tee", body, List.of(branch), axis)));
        boolean opposite = branches.size() == 2
                && !(Math.IEEEremainder(branches.get(0).bearing() - axis, 360)
                                * Math.IEEEremainder(branches.get(1).bearing() - axis, 360)
                        > 0);
        Assembly whole = new Assembly();
        whole.add(
                opposite
                        ? Collections.min(List.of(outlet("cross", body, branches, axis), sides), Assembly.SIMPLEST)
                        : sides);
        whole.add(transition(body, ends.get(first).size()).on(Arm.BACK, ends.get(first)));
        whole.add(lead(
                        body,
                        ends.get(second),
                        180 - between(axis, ends.get(second).bearing()))
                .on(Arm.AHEAD, ends.get(second)));
        return whole;
    }

    /** A tee for one branch or a cross for two, with what leads from it to them. */
    private Assembly outlet(String kind, Size body, List<End> branches, double axis) {
        List<Assembly> ways = new ArrayList<>();
        for (Offer piece : offers(kind, body)) {
            Size socket = Size.other(piece);
            if (socket.equals(body)
                    || branches.stream()
                            .allMatch(branch -> socket.dn()
                                    >= branch.size().dn()
                                            * (socket.family()
                                                            .equals(branch.size()
                                                                    .family())
                                                    ? 1
                                                    : 0.75))) {
                Assembly way = new Assembly();
                way.add(piece, new Seat(Arm.BODY, 0));
                for (int index = 0; index < branches.size(); index++) {
                    End branch = branches.get(index);
                    way.add(lead(socket, branch, Math.abs(90 - between(axis, branch.bearing())))
                            .on(index == 0 ? Arm.BRANCH : Arm.OPPOSITE, branch));
                }
                ways.add(way);
            }
        }
        return ways.isEmpty()
                ? new Assembly(List.of(), List.of(lack(kind, body)))
                : Collections.min(ways, Assembly.SIMPLEST);
    }
}
