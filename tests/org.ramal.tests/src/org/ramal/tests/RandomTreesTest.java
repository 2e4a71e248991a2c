package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ramal.core.result.Column;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Table;
import org.ramal.model.Link;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.Project;
import org.ramal.model.WaterSystem;
import org.ramal.model.graph.Settings;
import org.ramal.model.io.ProjectFiles;
import org.ramal.tests.support.Fixtures;
import org.ramal.tests.support.Outcome;
import org.ramal.tests.support.RandomTrees;
import org.ramal.text.UserException;

/** Properties that hold on any tree. */
class RandomTreesTest {
    private static final String REACHES = "network.reaches";

    static IntStream seeds() {
        return IntStream.range(0, 40);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void flowIsConservedAndHeadNeverRises(int seed) {
        WaterSystem system = RandomTrees.make(seed, 60, true);
        Outcome outcome = Outcome.of(system);
        Map<String, Double> upstream = outcome.byId(REACHES, "upstream_lps");
        Map<String, Double> downstream = outcome.byId(REACHES, "downstream_lps");
        Map<String, Double> heads = outcome.byId("network.nodes", "head_m");
        Map<String, Double> leaving = outcome.byId("network.nodes", "demand_lps");
        double drawn = outcome.table(REACHES).column("along_lps").sum()
                + outcome.table("network.nodes").column("demand_lps").sum();
        for (int index = system.getLinks().size() - 1; index >= 0; index--) {
            Link link = system.getLinks().get(index);
            double arriving = leaving.get(link.getTo().getId());
            if (link instanceof Pipe) {
                assertEquals(arriving, downstream.get(link.getId()), 1e-9, link.getId());
            }
            leaving.merge(link.getFrom().getId(), upstream.getOrDefault(link.getId(), arriving), Double::sum);
            assertTrue(
                    heads.get(link.getTo().getId()) <= heads.get(link.getFrom().getId()), link.getId());
        }
        assertEquals(drawn, leaving.get("S"), 1e-9);
        assertEquals(outcome.get("demand.max_hour_lps"), drawn, 1e-9);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void reversingAndReorderingChangeNothing(int seed) {
        WaterSystem system = RandomTrees.make(seed, 60, true);
        Outcome before = Outcome.of(system);
        WaterSystem other = RandomTrees.make(seed, 60, true);
        Random random = new Random(seed);
        for (int swap = 0; swap < 200; swap++) {
            other.getLinks()
                    .move(
                            random.nextInt(other.getLinks().size()),
                            random.nextInt(other.getLinks().size()));
            other.getNodes()
                    .move(
                            random.nextInt(other.getNodes().size()),
                            random.nextInt(other.getNodes().size()));
            if (other.getLinks().get(random.nextInt(other.getLinks().size())) instanceof Pipe pipe) {
                Node from = pipe.getFrom();
                pipe.setFrom(pipe.getTo());
                pipe.setTo(from);
            }
        }
        Outcome after = Outcome.of(other);
        for (String column : List.of("dn", "design_lps", "pressure_m", "static_pressure_m")) {
            Map<String, Double> changed = after.byId(REACHES, column);
            before.byId(REACHES, column)
                    .forEach((id, value) -> assertEquals(value, changed.get(id), 1e-9, id + " " + column));
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aNodeLacksPressureOnlyIfTheLargestPipesCouldNotServeIt(int seed) {
        Set<String> lacking = Outcome.of(RandomTrees.make(seed, 60, true)).flagged("dynamic-pressure-low");
        WaterSystem largest = RandomTrees.make(seed, 60, true);
        for (Link link : largest.getLinks()) {
            if (link instanceof Pipe pipe && pipe.getType() == null) {
                pipe.setType(Fixtures.byId(Fixtures.project(largest).getPipeTypes(), "defofo-500"));
            }
        }
        assertEquals(Outcome.of(largest).flagged("dynamic-pressure-low"), lacking);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyCellEqualsItsPrintedFormula(int seed) {
        int explained = 0;
        for (Table table :
                Outcome.of(RandomTrees.make(seed, 12, true)).results().tables().values()) {
            for (Column column : table.columns()) {
                for (int row = 0; row < table.rows(); row++) {
                    Optional<Figure> figure = column.explain(row);
                    if (figure.isPresent()) {
                        assertEquals(
                                column.number(row),
                                figure.get().in(column.unit()).value(),
                                1e-9,
                                figure.get().key());
                        explained++;
                    }
                }
            }
        }
        assertTrue(explained > 150);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void saveThenLoadIsTheIdentity(int seed, @TempDir Path folder) throws IOException, UserException {
        Project project = Fixtures.project(RandomTrees.make(seed, 30, true));
        project.setClient("Água & <Cia> \"d'Oeste\"\n\t{0} 💧 ");
        project.getSystems().get(0).getNodes().get(1).setId("nó #1 a:b & <c>");
        Settings.put(project.getSystems().get(0).getParameters(), "absent.plugin", " 1,5 ");
        Path file = folder.resolve("p.ramal");
        ProjectFiles.save(project, file);
        String saved = Files.readString(file);
        Project loaded = ProjectFiles.load(file);
        assertTrue(EcoreUtil.equals(project, loaded));
        ProjectFiles.save(loaded, file);
        assertEquals(saved, Files.readString(file));
    }
}
