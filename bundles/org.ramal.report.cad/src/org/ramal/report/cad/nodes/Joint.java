package org.ramal.report.cad.nodes;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Pieces as they are put together. Two joints are equal when they are built alike, whichever way they face.
 *
 * @param plane {@code plan}, or {@code crest} or {@code sag} for vertical bends
 * @param back what leads from the line to the pipe behind it, outward, as every arm runs
 * @param loose those that the designer typed, whose place is not known
 * @param rings listed and not drawn
 * @param blocks each under the key of the piece that it holds
 */
record Joint(
        String plane,
        List<Piece> back,
        List<Body> line,
        List<Piece> ahead,
        List<Piece> loose,
        List<Piece> rings,
        List<Map.Entry<String, Piece>> blocks) {
    /** A piece in the line, with what is on its branches. */
    record Body(Piece piece, List<Piece> branch, List<Piece> opposite) {
        Body(Piece piece) {
            this(piece, new ArrayList<>(), new ArrayList<>());
        }

        Stream<Piece> pieces() {
            return Stream.of(List.of(piece), branch, opposite).flatMap(List::stream);
        }
    }

    Joint(String plane) {
        this(
                plane,
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>());
    }

    /** Those that have a place. */
    Stream<Piece> joined() {
        return Stream.of(back.stream(), line.stream().flatMap(Body::pieces), ahead.stream())
                .flatMap(each -> each);
    }

    /** Each item once, with its quantity, in the order of their numbers. */
    List<Piece> list() {
        Map<String, Piece> byItem = new LinkedHashMap<>();
        Stream.of(joined(), loose.stream(), blocks.stream().map(Map.Entry::getValue), rings.stream())
                .flatMap(each -> each)
                .forEachOrdered(piece -> byItem.merge(
                        piece.item(),
                        piece,
                        (one, other) -> new Piece(
                                one.item(),
                                one.words(),
                                one.kind(),
                                one.unit(),
                                one.quantity() + other.quantity(),
                                0,
                                0,
                                0)));
        return List.copyOf(byItem.values());
    }
}
