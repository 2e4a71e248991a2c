package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ramal.tests.support.Dxf.groups;
import static org.ramal.tests.support.Dxf.line;
import static org.ramal.tests.support.Dxf.polyline;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ramal.edit.graph.Elements;
import org.ramal.edit.graph.Place;
import org.ramal.model.House;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.RamalPackage;
import org.ramal.model.Reservoir;
import org.ramal.model.TappingPoint;
import org.ramal.model.WaterSystem;
import org.ramal.model.graph.Graph;
import org.ramal.model.graph.Measures;
import org.ramal.model.graph.RisingMain;
import org.ramal.model.scheme.Main;
import org.ramal.tests.support.Dxf;
import org.ramal.tests.support.Fixtures;
import org.ramal.tests.support.Imported;
import org.ramal.tests.support.Outcome;

class DrawingImportTest {
    private static final String PIPES = "pipes-layer=R";

    @TempDir
    private Path folder;

    @Test
    void theVillageIsOneTreeWithItsTrueLengthAndLevels() throws Exception {
        JsonObject truth = JsonParser.parseString(Files.readString(Imported.shared("village/vila.json")))
                .getAsJsonObject();
        Imported village = Imported.of(
                Imported.shared("village/vila.dxf"),
                "pipes-layer=REDE",
                "contours-layer=CURVAS_DE_NÍVEL",
                "houses-layer=CASAS");
        double length = truth.get("network_length_m").getAsDouble();
        assertEquals(length, village.length(), length * 0.001);
        assertEquals(village.system().getNodes().size() - 1, village.pipes().size());
        assertTrue(Collections.disjoint(village.codes(), Set.of("separate-parts", "loops-drawn", "outside-terrain")));
        for (JsonElement each : truth.getAsJsonArray("junctions_x_y_ground")) {
            JsonArray junction = each.getAsJsonArray();
            assertEquals(
                    junction.get(2).getAsDouble(),
                    Measures.ground(village.nodeAt(
                            junction.get(0).getAsDouble(), junction.get(1).getAsDouble())),
                    0.25);
        }
        assertEquals(
                truth.get("houses").getAsLong(),
                village.system().getHouses().stream()
                        .filter(house -> house.getPipe() != null)
                        .count());
    }

    @Test
    void theShowcaseMeetsEveryCriterion() {
        Outcome village = Outcome.of(Fixtures.example("vila").getSystems().get(0));
        assertEquals(Set.of(), village.errors(), village.messages());
        assertEquals(177, village.get("demand.connections"));
        assertEquals(10_149.97, village.get("network.length_m"), 10);
        assertEquals(894.11, village.get("pumping.pipes[id=AD1].length_m"), 0.01);
    }

    @ParameterizedTest
    @CsvSource({
        "kr_contours, contours-layer=F0017111, terrain-added",
        "es_water_network, pipes-layer=PVC110-PN16, units-ignored",
        "hu_lots_buildings, houses-layer=TELEK, houses-added",
        "leica_disto_points, contours-layer=LEICA_DISTO_POINT_ENTITY, terrain-added"
    })
    void realDrawingsImport(String name, String option, String code) throws Exception {
        assertTrue(Imported.of(Imported.shared("inputs/dxf/" + name + ".dxf"), option)
                .codes()
                .contains(code));
    }

    @Test
    void realDrawingsThatLackSomethingSayWhat() {
        Imported.refused("no levels", Imported.shared("inputs/dxf/fr_bdtopo_contours_2d.dxf"), "contours-layer=COURBE");
        Imported.refused("HATCH", Imported.shared("inputs/dxf/es_parcel_hatch.dxf"), "houses-layer=0");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "half circle by its bulge | 0 LWPOLYLINE 8 R 90 2 10 0 20 0 42 1 10 100 20 0 | 157.0796",
                "arc across zero degrees | 0 ARC 8 R 10 0 20 0 40 100 50 315 51 45 | 157.0796",
                "circle | 0 CIRCLE 8 R 10 0 20 0 40 50 | 314.1593",
                "old polyline with a quarter | 0 POLYLINE 8 R 66 1 0 VERTEX 10 0 20 0 0 VERTEX 10 30 20 0 42"
                        + " 0.41421356237 0 VERTEX 10 40 20 10 0 SEQEND | 45.708",
                "3D polyline, in plan | 0 POLYLINE 8 R 66 1 70 8 0 VERTEX 10 0 20 0 30 100 0 VERTEX 10 30 20 40 30 120"
                        + " 0 SEQEND | 50",
                "spline that is a quarter circle | 0 SPLINE 8 R 71 2 72 6 73 3 40 0 40 0 40 0 40 1 40 1 40 1 41 1 41"
                        + " 0.70710678 41 1 10 100 20 0 10 100 20 100 10 0 20 100 | 157.0796"
            })
    void curvesKeepTheirTrueLength(String what, String entity, double length) throws Exception {
        assertEquals(
                length, Imported.of(Dxf.write(folder, groups(entity)), PIPES).length(), length * 2e-4, what);
    }

    @Test
    void aMirroredArcEndsWhereItIsSeen() throws Exception {
        Imported arc = Imported.of(
                Dxf.write(folder, groups("0 ARC 8 R 10 -500 20 0 40 100 50 0 51 90 210 0 220 0 230 -1")), PIPES);
        assertNotSame(arc.nodeAt(400, 0), arc.nodeAt(500, 100));
    }

    @Test
    void flawsAreRepairedAndListed() throws Exception {
        Imported plan = Imported.of(
                Dxf.write(
                        folder,
                        line("R", 0, 0, 100, 0),
                        line("R", 100, 0, 0, 0),
                        line("R", 40, 0.02, 40, 50),
                        line("R", 100.03, 0, 100, 70),
                        line("R", 10, 0, 30, 0)),
                PIPES);
        assertEquals(220, plan.length(), 0.05);
        assertEquals(plan.system().getNodes().size() - 1, plan.pipes().size());
        assertTrue(
                plan.codes().containsAll(Set.of("gaps-closed", "tees-made", "duplicates-dropped")),
                plan.codes()::toString);
    }

    @Test
    void crossingsAndNearMissesAreReportedAndNotJoined() throws Exception {
        Imported plan = Imported.of(
                Dxf.write(folder, line("R", 0, 0, 100, 0), line("R", 50, -50, 50, 50), line("R", 80, 0.4, 80, 60)),
                PIPES);
        assertEquals(6, plan.system().getNodes().size());
        assertTrue(
                plan.codes().containsAll(Set.of("crossings", "near-misses", "separate-parts")), plan.codes()::toString);
    }

    @Test
    void linesThatDivideABlockMakeItsLots() throws Exception {
        Path file = Dxf.write(
                folder,
                polyline("L", 0, 0, 0, 30, 0, 30, 50, 0, 50, 0, 0),
                line("L", 0, 25, 30, 25),
                line("L", 10, 0.01, 10, 50),
                line("L", 20, 0, 20, 50.2));
        assertEquals(6, Imported.of(file, "houses-layer=L").system().getHouses().size());
    }

    @Test
    void aRevisedDrawingAddsOnlyItsNewBranch() throws Exception {
        WaterSystem system =
                Imported.of(Dxf.write(folder, line("R", 0, 0, 200, 0)), PIPES).system();
        assertEquals(
                250,
                Imported.into(system, Dxf.write(folder, line("R", 0, 0, 200, 0), line("R", 80, 0, 80, 50)), PIPES)
                        .length(),
                1e-6);
        assertEquals(3, system.getLinks().size());
    }

    @Test
    void severalNewBranchesCutOneBentPipeAndItsHousesFollow() throws Exception {
        WaterSystem system = Imported.of(
                        Dxf.write(folder, Dxf.polyline("R", 0, 0, 0, 200, 0, 200, 100), line("R", 200, 100, 300, 100)),
                        PIPES)
                .system();
        House house = Fixtures.MAKE.createHouse();
        house.setId("C1");
        house.setX(205.0);
        house.setY(10.0);
        house.setPipe((Pipe) system.getLinks().stream()
                .filter(link -> !Measures.vertices(link).isEmpty())
                .findFirst()
                .orElseThrow());
        system.getHouses().add(house);
        Imported revised = Imported.into(
                system,
                Dxf.write(
                        folder,
                        line("R", 120, 0, 120, 7),
                        line("R", 200, 40, 207, 40),
                        line("R", 30, 0, 30, 7),
                        line("R", 200, 65, 207, 65)),
                PIPES);
        assertEquals(
                List.of(7L, 7L, 7L, 7L, 25L, 30L, 35L, 90L, 100L, 120L),
                revised.pipes().stream()
                        .map(pipe -> Math.round(Measures.length(pipe)))
                        .sorted()
                        .toList());
        assertFalse(revised.codes().contains("separate-parts"));
        assertEquals(120, Measures.length(house.getPipe()), 1e-6);
    }

    @Test
    void aMainPassesOverTheNetworkWithoutJoiningIt() throws Exception {
        Imported plan = Imported.of(
                Dxf.write(
                        folder,
                        line("R", 0, 0, 100, 0),
                        line("R", 100, 0, 100, 80),
                        polyline("A", 0, 200, -90, 100, 0, 50, 40, 0, 0)),
                PIPES,
                "main-layer=A");
        assertEquals(1, RisingMain.all(new Graph(plan.system())).get(0).pipes().size());
        assertInstanceOf(Reservoir.class, plan.nodeAt(0, 0));
    }

    @Test
    void aLineFromAMainIsItsBranchOrAnotherWellsPipe() throws Exception {
        WaterSystem system = Imported.of(Dxf.write(folder, line("A", 0, 0, 900, 0)), "main-layer=A")
                .system();
        Imported.into(system, Dxf.write(folder, line("A", 600, 0, 600, 400)), "main-layer=A");
        new Elements(system).node(RamalPackage.Literals.WELL, new Place(200, -300));
        Imported plan = Imported.into(system, Dxf.write(folder, line("A", 200, -300, 200, 0)), "main-layer=A");
        assertInstanceOf(Reservoir.class, plan.nodeAt(600, 400));
        List<Main> mains = new Graph(system).scheme().mains();
        assertEquals(1, mains.size());
        assertEquals(
                List.of(2, 5, 2),
                List.of(
                        mains.get(0).pumps().size(),
                        mains.get(0).pipes().size(),
                        mains.get(0).inlets().size()));
    }

    @Test
    void terrainLayersAddUpAndWinOverAPipesOwnLevel() throws Exception {
        Path file = Dxf.write(
                folder,
                polyline("R", 95, 30, 0, 150, 0),
                polyline("C", 100, 0, -50, 0, 50),
                polyline("C", 110, 100, -50, 100, 50),
                groups("0 POINT 8 P 10 143 20 0 0 POINT 8 P 10 150 20 0 0 TEXT 8 P 10 150.5 20 0 40 2 1 120,00"));
        WaterSystem system = Imported.into(Imported.of(file, "contours-layer=C").system(), file, "contours-layer=P")
                .system();
        Imported plan = Imported.into(system, file, PIPES);
        assertEquals(
                List.of(103.0, 120.0),
                system.getNodes().stream().map(Measures::ground).toList());
        assertTrue(plan.codes().contains("levels-differ"));
    }

    @Test
    void pipesLeftInABlockAndShedsAreReported() throws Exception {
        Path file = Files.writeString(
                folder.resolve("a.dxf"),
                Dxf.drawing(
                        "",
                        "0 BLOCK 2 B 0 LINE 8 R 10 0 20 0 11 0 21 700 0 ENDBLK",
                        line("R", 0, 0, 200, 0),
                        groups("0 INSERT 8 R 2 B"),
                        polyline("H", 0, 5, 5, 8, 5, 8, 8, 5, 8, 5, 5)));
        assertTrue(Imported.of(file, PIPES, "houses-layer=H", "blocks=none")
                .codes()
                .containsAll(Set.of("block-lines", "houses-small")));
    }

    @Test
    void importingTwiceAddsNothing() throws Exception {
        Path file =
                Dxf.write(folder, line("R", 0, 0, 100, 0), line("R", 40, 0, 40, 50), groups("0 POINT 8 C 10 45 20 30"));
        Imported twice =
                Imported.into(Imported.of(file, PIPES, "houses-layer=C").system(), file, PIPES, "houses-layer=C");
        assertEquals(150, twice.length(), 1e-6);
        assertEquals(1, twice.system().getHouses().size());
        assertEquals(50, Measures.length(twice.system().getHouses().get(0).getPipe()), 1e-6);
    }

    @ParameterizedTest
    @CsvSource({"AC1015, windows-1252, LIGAÇÃO", "AC1032, UTF-8, LIGAÇÃO", "AC1018, US-ASCII, LIGA\\U+00C7\\U+00C3O"})
    void layerNamesAndUnitsAreReadInEveryVersion(String version, String charset, String layer) throws Exception {
        String text = Dxf.drawing(
                "9 $ACADVER 1 " + version + " 9 $DWGCODEPAGE 3 ANSI_1252 9 $INSUNITS 70 4",
                "",
                line(layer, 0, 0, 30_000, 40_000));
        Path file =
                Files.write(folder.resolve("a.dxf"), text.replace("\n", "\r\n").getBytes(Charset.forName(charset)));
        assertEquals(50, Imported.of(file, "pipes-layer=LIGAÇÃO").length(), 1e-9);
    }

    @Test
    void aHighPointBetweenTwoNodesIsAFinding() throws Exception {
        Imported hill = Imported.of(
                Dxf.write(
                        folder,
                        line("R", 0, 0, 200, 0),
                        polyline("C", 100, 0, -50, 0, 50),
                        polyline("C", 118, 107, -50, 107, 50),
                        polyline("C", 100, 200, -50, 200, 50)),
                PIPES,
                "contours-layer=C");
        Node source = new org.ramal.edit.graph.Elements(hill.system())
                .convert(hill.nodeAt(0, 0), RamalPackage.Literals.TAPPING_POINT, true);
        ((TappingPoint) source).setPressure(25.0);
        Outcome outcome = Outcome.of(Fixtures.set(hill.system(), "demand.houses=10"));
        assertEquals(Set.of(hill.pipes().get(0).getId()), outcome.flagged("dynamic-pressure-low"), outcome.messages());
    }

    @Test
    void whatCannotBeReadIsRefusedByName() throws Exception {

        Imported.refused("Save As", Files.writeString(folder.resolve("renamed.dxf"), "AC1032\0\0\0\0\0\0\0\0"), PIPES);
        Imported.refused(
                "contains itself",
                Files.writeString(
                        folder.resolve("b.dxf"),
                        Dxf.drawing(
                                "",
                                "0 BLOCK 2 A 0 INSERT 2 A 10 1 20 1 0 ENDBLK",
                                groups("0 INSERT 8 R 2 A 10 0 20 0"))),
                PIPES);
        String doubling = IntStream.range(0, 30)
                .mapToObj(level -> "0 BLOCK 2 B" + level + (" 0 INSERT 2 B" + (level + 1)).repeat(2) + " 0 ENDBLK")
                .collect(Collectors.joining(" "));
        Imported.refused(
                "limit",
                Files.writeString(folder.resolve("c.dxf"), Dxf.drawing("", doubling, groups("0 INSERT 8 R 2 B0"))),
                PIPES);
        Imported.refused("line 30", Dxf.write(folder, groups("0 LINE 8 R 20 0 11 0 10 1x")), PIPES);
        Imported.refused("It has: R", Dxf.write(folder, line("R", 0, 0, 1, 1)), "pipes-layer=X");
    }
}
