package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ramal.tests.support.Dxf.line;
import static org.ramal.tests.support.Dxf.polyline;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ramal.core.engine.Engine;
import org.ramal.edit.Session;
import org.ramal.edit.graph.Geometry;
import org.ramal.edit.store.ProjectStore;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.Station;
import org.ramal.model.WaterSystem;
import org.ramal.model.graph.Graph;
import org.ramal.model.graph.Measures;
import org.ramal.terrain.BackdropPaths;
import org.ramal.terrain.Tin;
import org.ramal.tests.support.Dxf;
import org.ramal.tests.support.Fixtures;
import org.ramal.tests.support.Imported;

class TerrainTest {
    @TempDir
    private Path folder;

    private static double plane(double x, double y) {
        return 300 + 0.03 * (x - 513_000) - 0.07 * (y - 9_240_000);
    }

    /** Points on a coarse lattice repeat, line up and lie on circles, which is what breaks triangulations. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void anyPointsAndLinesOfAPlaneGiveThatPlane(int seed) {
        Random random = new Random(seed);
        double step = seed % 2 == 0 ? 50 : 0.01;
        List<double[]> lines = new ArrayList<>();
        for (int index = 0; index < 400; index++) {
            double[] line = new double[index < 4 || random.nextInt(5) > 0 ? 3 : 9];
            for (int at = 0; at < line.length; at += 3) {
                line[at] = 513_000 + (index < 4 ? index % 2 * 1000 : random.nextInt((int) (1000 / step)) * step);
                line[at + 1] = 9_240_000 + (index < 4 ? index / 2 * 1000 : random.nextInt((int) (1000 / step)) * step);
                line[at + 2] = plane(line[at], line[at + 1]);
            }
            lines.add(line);
        }
        Tin tin = new Tin(lines);
        for (int probe = 0; probe < 2000; probe++) {
            double x = 513_000 + random.nextDouble() * 1000;
            double y = 9_240_000 + random.nextDouble() * 1000;
            assertEquals(plane(x, y), tin.level(x, y), 1e-3);
        }
        assertEquals(Double.NaN, tin.level(512_999, 9_240_500));
    }

    @Test
    void aContourHoldsItsLevelBetweenItsVertices() {
        // A free triangulation would join the two near points, and cut the ridge down to 90.
        Tin ridge = new Tin(List.of(
                new double[] {0, 0, 100, 200, 0, 100}, new double[] {100, 10, 90}, new double[] {100, -10, 90}));
        assertEquals(100, ridge.level(100, 0), 1e-9);
        assertEquals(95, ridge.level(100, 5), 1e-9);
    }

    @Test
    void aGridIsReadAtItsCellsCentresAndHasHoles() throws Exception {
        WaterSystem system = Imported.of(Files.writeString(
                        folder.resolve("dem.asc"),
                        "ncols 3\n"
                                + "nrows 2\n"
                                + "xllcorner 1000\n"
                                + "yllcorner 2000\n"
                                + "cellsize 10\n"
                                + "NODATA_value -9999\n"
                                + "30 40 -9999\n"
                                + "10 20 25\n"))
                .system();
        Imported nodes = Imported.into(
                system,
                Files.writeString(
                        folder.resolve("n.csv"), "id;x;y\nA;1005;2015\nB;1010;2010\nC;1022;2012\nD;900;2000\n"));
        assertEquals(
                List.of(30.0, 25.0, Double.NaN, Double.NaN),
                system.getNodes().stream().map(Measures::ground).toList());
        assertTrue(nodes.codes().contains("outside-terrain"));
    }

    /** A pipe of 100 m up a slope of one in ten. */
    private Imported slope() throws Exception {
        return Imported.of(
                Dxf.write(
                        folder,
                        line("R", 10, 0, 110, 0),
                        polyline("C", 100, 0, -50, 0, 50),
                        polyline("C", 120, 200, -50, 200, 50)),
                "pipes-layer=R",
                "contours-layer=C");
    }

    private static void move(Session session, Node node, double x) {
        session.change("", () -> {
            node.setX(x);
            Geometry.moved(new Graph(session.system()), Set.of(node));
        });
    }

    @Test
    void levelsAndProfilesFollowEditsUnlessTyped() throws Exception {
        Imported plan = slope();
        Node end = plan.nodeAt(110, 0);
        Pipe pipe = plan.pipes().get(0);
        try (Session session =
                new Session(Fixtures.project(plan.system()), ProjectStore.of(null), Engine.installed(), task -> {})) {
            assertEquals(
                    List.of(20.0, 40.0, 60.0, 80.0),
                    pipe.getProfile().stream().map(Station::getDistance).toList());
            move(session, end, 150);
            assertEquals(115, Measures.ground(end));
            assertEquals(6, pipe.getProfile().size());
            move(session, end, 250);
            assertEquals(Double.NaN, Measures.ground(end));
            session.undo();
            assertEquals(115, Measures.ground(end));
            session.change("", () -> end.setGround(99.0));
            session.change("", () -> pipe.getProfile().get(0).setGround(77));
            move(session, end, 160);
            assertEquals(99, Measures.ground(end));
            assertEquals(77, pipe.getProfile().get(0).getGround());
        }
    }

    @Test
    void aProjectKeepsItsTerrainWhenTheDrawingIsGone() throws Exception {
        Path file = folder.resolve("a.ramal");
        BackdropPaths.save(Fixtures.project(slope().system()), file);
        assertTrue(Files.readString(file).contains("path=\"plan.dxf\""));
        Files.delete(folder.resolve("plan.dxf"));
        WaterSystem system = BackdropPaths.load(file).getSystems().get(0);
        Imported.into(system, Files.writeString(folder.resolve("n.csv"), "id;x;y\nA;50;20\n"));
        assertEquals(105, Measures.ground(Fixtures.byId(system.getNodes(), "A")));
    }
}
