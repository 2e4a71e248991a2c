package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ramal.tests.support.Fixtures.MAKE;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ramal.core.result.Table;
import org.ramal.edit.graph.Geometry;
import org.ramal.model.Article;
import org.ramal.model.Junction;
import org.ramal.model.Node;
import org.ramal.model.Piece;
import org.ramal.model.Pipe;
import org.ramal.model.Point;
import org.ramal.model.Project;
import org.ramal.model.RamalPackage;
import org.ramal.model.Station;
import org.ramal.model.WaterSystem;
import org.ramal.model.graph.Settings;
import org.ramal.tests.support.Fixtures;
import org.ramal.tests.support.Outcome;
import org.ramal.tests.support.RandomTrees;

class MaterialsTest {
    private static <N extends Node> N at(N node, double bearing, double distance) {
        node.setX(1000 + distance * Math.cos(Math.toRadians(bearing)));
        node.setY(1000 + distance * Math.sin(Math.toRadians(bearing)));
        return node;
    }

    /** Pipes of 100 m around the node J, each as type@bearing. The first comes from the source. */
    static WaterSystem star(String arms) {
        WaterSystem system = Fixtures.system("cagece", "demand.houses=10");
        Junction centre = at(Fixtures.junction(system, "J", 100), 0, 0);
        for (String arm : arms.split(" ")) {
            int number = system.getLinks().size();
            Node end =
                    number == 0 ? Fixtures.tapping(system, "S", 100, 30) : Fixtures.junction(system, "N" + number, 100);
            String[] parts = arm.split("@");
            Fixtures.pipe(
                    system,
                    "T" + number,
                    centre,
                    parts.length == 1 ? end : at(end, Double.parseDouble(parts[1]), 100),
                    100,
                    parts[0].matches("\\d+") ? "pba-12-" + parts[0] : parts[0]);
        }
        return system;
    }

    static Map<String, String> words(Table table, String key, String column) {
        return IntStream.range(0, table.rows())
                .boxed()
                .collect(Collectors.toMap(
                        row -> table.column(key).text(row, Locale.ROOT),
                        row -> table.column(column).text(row, Locale.ROOT)));
    }

    static Set<String> pieces(Outcome outcome, String node) {
        return Stream.of(words(outcome.table("materials.nodes"), "id", "items")
                        .getOrDefault(node, "")
                        .split("; "))
                .filter(piece -> !piece.isEmpty())
                .collect(Collectors.toSet());
    }

    static double quantity(Outcome outcome, String item) {
        return outcome.get("materials.items[item=" + item + "].quantity");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "50@0 | 1 cap-pba:50",
                "50@0 50@180 | ''",
                "50@0 50@170 | ''",
                "50@0 50@160 | 1 bend-22-pba:50",
                "75@0 75@130 | 1 bend-45-pba:75",
                "50@0 50@112 | 1 bend-45-pba:50; 1 bend-22-pba:50",
                "50@0 50@275 | 1 bend-90-pba:50",
                "50@0 50@45 | 1 bend-90-pba:50; 1 bend-45-pba:50",
                "100@0 50@90 | 1 reducer-pba:100x50; 1 bend-90-pba:50",
                "50@0 50@180 50@90 | 1 tee-pba:50",
                "50@90 50@180 50@0 | 1 tee-pba:50",
                "100@0 100@180 75@270 | 1 tee-pba:100x75",
                "75@0 50@180 50@90 | 1 tee-pba:75x50; 1 reducer-pba:75x50",
                "75@90 50@0 50@180 | 1 tee-pba:75; 2 reducer-pba:75x50",
                "50@0 50@180 50@45 | 1 tee-pba:50; 1 bend-45-pba:50",
                "50@0 50@90 50@180 50@270 | 1 cross-pba:50",
                "100@0 50@90 100@180 75@270 | 1 cross-pba:100x75; 1 reducer-pba:75x50",
                "defofo-150@0 100@180 | 1 reducer-defofo:150x100; 1 adapter-pba-defofo:100",
                "defofo-200@0 defofo-200@180 50@90 | 1 tee-defofo:200x100; 1 adapter-pba-defofo:100; 1"
                        + " reducer-pba:100x50",
                "50@0 soldavel-40@180 | 1 adapter-pba-soldavel:50x60; 1 reducer-soldavel:60x50; 1"
                        + " reducer-soldavel:50x40",
                "100 75 50 | 1 tee-pba:100x50; 1 reducer-pba:100x75"
            })
    void aJunctionGetsItsPieces(String arms, String expected) {
        Outcome outcome = Outcome.of(star(arms));
        assertEquals(
                expected.isEmpty() ? Set.of() : Set.of(expected.split("; ")), pieces(outcome, "J"), outcome.messages());
        assertEquals(
                !arms.contains("@"),
                outcome.results().findings().stream().anyMatch(finding -> "bends-uncounted".equals(finding.code())));
    }

    @Test
    void whatTheCatalogueLacksIsMadeOfOtherPiecesOrReported() {
        WaterSystem system = star("100@0 100@180 50@90");
        Fixtures.byId(Fixtures.project(system).getArticles(), "tee-pba").setSizes("100");
        Fixtures.byId(Fixtures.project(system).getArticles(), "reducer-pba").setSizes("100x75 75x50");
        assertEquals(
                Set.of("1 tee-pba:100", "1 reducer-pba:100x75", "1 reducer-pba:75x50"),
                pieces(Outcome.of(system), "J"));
        Fixtures.byId(Fixtures.project(system).getArticles(), "tee-pba").setSizes("50");
        assertEquals(Set.of("J"), Outcome.of(system).flagged("piece-missing"));
    }

    @Test
    void typedPiecesAddToTheAutomaticOnesOrReplaceThem() {
        WaterSystem system = star("50@0 50@90");
        Piece piece = MAKE.createPiece();
        piece.setItem("bend-45-pba:50");
        piece.setCount(2);
        system.getNodes().get(0).getPieces().add(piece);
        assertEquals(Set.of("1 bend-90-pba:50", "2 bend-45-pba:50"), pieces(Outcome.of(system), "J"));
        system.getNodes().get(0).setOwnPieces(true);
        assertEquals(Set.of("2 bend-45-pba:50"), pieces(Outcome.of(system), "J"));
        new org.ramal.edit.graph.Elements(system)
                .convert(system.getNodes().get(0), RamalPackage.Literals.BREAK_PRESSURE_TANK, false);
        assertEquals(Set.of("2 bend-45-pba:50"), pieces(Outcome.of(system), "J"));
    }

    @Test
    void quantitiesFollowTheTrenchAndTheHouses() {
        WaterSystem system = Fixtures.set(star("75@0 50@180 50@90"), "materials.rock_pct=25");
        Fixtures.pipe(system, "T0").setLots(4);
        Outcome outcome = Outcome.of(system);
        assertEquals(210, outcome.get("materials.items[code=36084].quantity"));
        assertEquals(35, outcome.get("materials.items[code=36084].bars"));
        // 0.40 m wide, and 0.90 m of cover over pipes of 60 and 85 mm on 0.10 m of sand: 84.8 and 43.4 m³.
        assertEquals(96.15, quantity(outcome, "digging"));
        assertEquals(32.05, quantity(outcome, "digging-rock"));
        assertEquals(12, quantity(outcome, "bedding"));
        assertEquals(115.07, quantity(outcome, "backfill"));
        assertEquals(4, quantity(outcome, "saddle-pba:75"));
        assertEquals(6, quantity(outcome, "saddle-pba:50"));
        assertEquals(10, quantity(outcome, "meter"));
        // The tee's branch, the reducer and two caps; the tee's run and the connection to the main,
        // with the three sockets of the tie-in's tee and the four of its couplings.
        assertEquals(4, quantity(outcome, "ring-pba:50"));
        assertEquals(10, quantity(outcome, "ring-pba:75"));
        assertEquals(
                "T1\nT2",
                words(outcome.table("materials.items"), "item", "links").get("pipe:pba-12-50"));
        Fixtures.pipe(system, "T1").setExisting(true);
        assertEquals(105, Outcome.of(system).get("materials.items[code=36084].quantity"));
    }

    @Test
    void highAndLowPointsAreSuggestedAndCountedOnceAdopted() {
        WaterSystem system = star("50@0 50@180");
        Pipe pipe = Fixtures.pipe(system, "T1");
        for (double[] point : new double[][] {{20, 100.5}, {40, 100.2}, {60, 106}, {80, 95}}) {
            Station station = MAKE.createStation();
            station.setDistance(point[0]);
            station.setGround(point[1]);
            pipe.getProfile().add(station);
        }
        Outcome asked = Outcome.of(system);
        Table suggested = asked.table("materials.suggestions");
        assertEquals(
                List.of("air-valve N1", "air-valve.60 T1", "washout.80 T1", "gate-valve T0"),
                IntStream.range(0, suggested.rows())
                        .mapToObj(row -> Stream.of("setting", "nodes", "links")
                                .map(key -> suggested.column(key).text(row, Locale.ROOT))
                                .filter(cell -> !cell.isEmpty())
                                .collect(Collectors.joining(" "))
                                .replace("materials.", ""))
                        .filter(row -> !"washout J".equals(row))
                        .toList());
        assertFalse(words(asked.table("materials.items"), "item", "unit").containsKey("air-release:50"));
        Settings.put(pipe.getParameters(), "materials.air-valve.60", "adopt");
        assertEquals(1, quantity(Outcome.of(system), "air-release:50"));
        Geometry.reverse(pipe);
        assertEquals(1, quantity(Outcome.of(system), "air-release:50"));
        assertEquals(Set.of(), Outcome.of(system).flagged("adoption-lapsed"));
        pipe.getProfile().clear();
        assertEquals(Set.of("T1"), Outcome.of(system).flagged("adoption-lapsed"));
    }

    @ParameterizedTest
    @CsvSource({"3, 1 bend-90-pba:50", "12, 1 bend-90-pba:50", "60, ''"})
    void aRoundedCornerIsABendUnlessTheJointsCanFollowIt(double radius, String expected) {
        WaterSystem system = star("50@0 50@180");
        Pipe pipe = Fixtures.pipe(system, "T1");
        for (int degrees = 0; degrees <= 90; degrees += 5) {
            Point vertex = MAKE.createPoint();
            vertex.setX(980 - radius * Math.sin(Math.toRadians(degrees)));
            vertex.setY(1000 + radius - radius * Math.cos(Math.toRadians(degrees)));
            pipe.getVertices().add(vertex);
        }
        pipe.getTo().setX(980 - radius);
        pipe.getTo().setY(1200.0);
        assertEquals(
                expected,
                words(Outcome.of(system).table("materials.links"), "id", "items")
                        .getOrDefault("T1", ""));
    }

    /** The sizes of a piece's openings. */
    private static List<String> ports(Project project, String key) {
        Article article = Fixtures.byId(project.getArticles(), key.split(":")[0]);
        String[] sizes = key.split(":")[1].split("x");
        String main = article.getFamily() + " " + sizes[0];
        String other = Objects.requireNonNullElse(article.getOtherFamily(), article.getFamily()) + " "
                + sizes[sizes.length - 1];
        return switch (article.getKind()) {
            case "cap", "connection" -> List.of(main);
            case "tee" -> List.of(main, main, other);
            case "cross" -> List.of(main, main, other, other);
            default -> List.of(main, other);
        };
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
    void everyPipeEndMeetsOneSocketOfItsSize(int seed) {
        WaterSystem system = Fixtures.set(RandomTrees.make(seed, 60, false), "materials.waste_pct=0");
        Random random = new Random(seed);
        system.getNodes().stream()
                .filter(node -> seed % 3 > 0)
                .forEach(node -> at(node, 360 * random.nextDouble(), 900 * random.nextDouble()));
        Project project = Fixtures.project(system);
        Outcome outcome = Outcome.of(system);
        assertEquals(Set.of(), outcome.flagged("piece-missing"), outcome.messages());
        Map<String, String> types = words(outcome.table("network.reaches"), "id", "type");
        for (Node node : system.getNodes()) {
            List<String> ends = system.getLinks().stream()
                    .filter(link -> link.getFrom() == node || link.getTo() == node)
                    .map(link -> Fixtures.byId(project.getPipeTypes(), types.get(link.getId())))
                    .map(type -> type.getFamily() + " " + type.getDn())
                    .toList();
            List<List<String>> pieces = pieces(outcome, node.getId()).stream()
                    .map(piece -> piece.split(" "))
                    .flatMap(
                            piece -> Collections.nCopies(Integer.parseInt(piece[0]), ports(project, piece[1])).stream())
                    .toList();
            List<String> open = pieces.stream().flatMap(List::stream).collect(Collectors.toList());
            if (pieces.isEmpty()) {
                assertEquals(List.of(ends.get(0), ends.get(0)), ends);
                continue;
            }
            ends.forEach(end -> assertTrue(open.remove(end), node.getId() + " has no socket for " + end));
            // What is left joins the pieces to each other: in pairs of one size, and just enough to make them one body.
            assertEquals(node instanceof Junction ? 2 * (pieces.size() - 1) : 0, open.size(), node.getId());
            open.forEach(size -> assertEquals(0, Collections.frequency(open, size) % 2, node.getId()));
        }
        system.getLinks().stream()
                .collect(Collectors.groupingBy(
                        link -> types.get(link.getId()), Collectors.summingDouble(link -> ((Pipe) link).getLength())))
                .forEach((type, length) -> assertEquals(length, quantity(outcome, "pipe:" + type), 0.005));
    }
}
