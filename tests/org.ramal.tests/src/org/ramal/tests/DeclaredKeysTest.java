package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ramal.core.engine.Engine;
import org.ramal.core.engine.Presentation;
import org.ramal.core.engine.SolverEntry;
import org.ramal.core.internal.scenario.Scenarios;
import org.ramal.core.key.ColumnKey;
import org.ramal.core.key.ElementKey;
import org.ramal.core.key.FigureKey;
import org.ramal.core.key.InputKey;
import org.ramal.core.key.Key;
import org.ramal.core.key.NetworkKeys;
import org.ramal.core.key.OperationKeys;
import org.ramal.core.key.PumpingKeys;
import org.ramal.core.key.SimulationKeys;
import org.ramal.core.key.SizingKeys;
import org.ramal.core.key.TableKey;
import org.ramal.core.key.TransientKeys;
import org.ramal.core.result.Block;
import org.ramal.core.result.Finding;
import org.ramal.core.result.Heading;
import org.ramal.core.result.ProjectResults;
import org.ramal.core.result.Section;
import org.ramal.core.result.Table;
import org.ramal.edit.proposal.Proposal;
import org.ramal.model.PipeType;
import org.ramal.model.Project;
import org.ramal.model.Pump;
import org.ramal.model.PumpModel;
import org.ramal.model.PumpPoint;
import org.ramal.model.Reservoir;
import org.ramal.model.WaterSystem;
import org.ramal.model.graph.Graph;
import org.ramal.model.graph.RisingMain;
import org.ramal.model.io.ProjectFiles;
import org.ramal.tests.support.Fixtures;
import org.ramal.tests.support.RandomSchemes;
import org.ramal.tests.support.SchemeFiles;
import org.ramal.text.UserException;

/** A typed key is of use only while a solver really gives or reads what it names. */
class DeclaredKeysTest {
    private static final Engine ENGINE = Engine.installed();

    private final Set<Object> found = new HashSet<>();

    /** From the sources, so that a new class of constants is checked without being listed here. */
    private static List<Object> declared() throws IOException, ReflectiveOperationException {
        List<Object> keys = new ArrayList<>();
        try (Stream<Path> files = Files.list(Fixtures.ROOT.resolve("bundles/org.ramal.core/src/org/ramal/core/key"))) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith("s.java")).toList()) {
                String name = Key.class.getPackageName() + "."
                        + file.getFileName().toString().replace(".java", "");
                for (java.lang.reflect.Field field :
                        Class.forName(name, true, Key.class.getClassLoader()).getFields()) {
                    keys.add(field.get(null));
                }
            }
        }
        return keys;
    }

    private void note(Section section) {
        section.figures().forEach(figure -> found.add(new FigureKey(figure.key())));
        for (Table table : section.tables()) {
            found.add(new TableKey(table.key()));
            table.columns().forEach(column -> found.add(new ColumnKey(column.key())));
        }
        for (Block block : section.blocks()) {
            if (block instanceof Heading heading) {
                heading.part().ifPresent(found::add);
            }
        }
    }

    private void calculate(Project project, Map<String, String> overrides) {
        ProjectResults results = ENGINE.calculate(project, overrides, () -> false);
        results.systems().forEach(system -> system.sections().forEach(this::note));
        results.sections().forEach(this::note);
    }

    /** The village with what the examples lack: a chosen pump, a dosing pump, an automatic shaft and an item with no price. */
    private static Project equippedVillage() {
        Project project = Fixtures.example("vila");
        WaterSystem system = Fixtures.set(
                project.getSystems().get(0), "treatment.chlorinator=dosing-pump", "sizing.shaft_brl_m=1000");
        Graph graph = new Graph(system);
        PumpModel model = Fixtures.MAKE.createPumpModel();
        model.setId("model");
        for (int step = 0; step < 4; step++) {
            PumpPoint point = Fixtures.MAKE.createPumpPoint();
            point.setFlow(0.003 * step);
            point.setHead(150.0 - 16 * step * step);
            model.getPoints().add(point);
        }
        project.getPumpModels().add(model);
        graph.all(Pump.class).get(0).setModel(model);
        graph.all(Reservoir.class).get(0).setShaft(null);
        system.getBudgetLines().add(Fixtures.MAKE.createBudgetLine());
        return project;
    }

    /** A slope that needs a reducing valve. */
    private static Project slope() {
        WaterSystem system = Fixtures.system("cagece", "demand.houses=40");
        Fixtures.pipe(
                system, "T1", Fixtures.tapping(system, "S", 100, 30), Fixtures.junction(system, "N1", 55), 300, null);
        Fixtures.project(system)
                .getPriceTables()
                .addAll(Fixtures.example("vila").getPriceTables());

        return Fixtures.project(system);
    }

    @Test
    void everyDeclaredKeyIsGivenOrReadByASolver() throws IOException, ReflectiveOperationException, UserException {
        ENGINE.parameters().keySet().forEach(key -> found.add(new InputKey(key)));
        ENGINE.solvers().forEach(entry -> found.addAll(entry.provides()));
        List.of("lagoa-do-ne", "sitio-araujo", "loteamento", "vila", "duas-vilas", "acude")
                .forEach(name -> calculate(Fixtures.example(name), Map.of()));
        for (String name : List.of("gravity-flat", "booster", "houses-along-main", "twin-reservoirs")) {
            calculate(Fixtures.project(SchemeFiles.load(name)), Map.of());
        }
        new Scenarios(ENGINE, Fixtures.example("loteamento"), Map.of(), () -> false)
                .compared()
                .systems()
                .get(0)
                .sections()
                .forEach(this::note);
        // A tapping point with a booster after it.
        WaterSystem boosted = slope().getSystems().get(0);
        Pump booster = Fixtures.join(
                boosted,
                Fixtures.MAKE.createPump(),
                "B",
                Fixtures.byId(boosted.getNodes(), "N1"),
                Fixtures.junction(boosted, "A", 55));
        Fixtures.pipe(boosted, "T2", booster.getTo(), Fixtures.junction(boosted, "N2", 140), 300, null);
        calculate(Fixtures.project(boosted), Map.of());
        // Reservoirs that are filled from a network.
        calculate(Fixtures.project(RandomSchemes.ofZones(12).system()), Map.of(SimulationKeys.RUN.name(), "never"));
        calculate(equippedVillage(), Map.of(SizingKeys.STEP.name(), "2"));
        calculate(Fixtures.example("vila"), Map.of(TransientKeys.COMPARE.name(), "true"));
        // An adopted flow, a piece that the catalogue lacks, and a main that is wider than it need be.
        Project odd = Fixtures.example("vila");
        new Graph(odd.getSystems().get(0)).all(Pump.class).get(0).setFlow(0.004);
        odd.getArticles().removeIf(article -> article.getId().equals("tee-pba"));
        PipeType wide = Fixtures.byId(odd.getPipeTypes(), "pba-15-100");
        RisingMain.all(new Graph(odd.getSystems().get(0))).get(0).pipes().forEach(pipe -> pipe.setType(wide));
        calculate(odd, Map.of(SizingKeys.STEP.name(), "2", "sizing.adopted_too", "true"));
        Proposal proposal = Proposal.of(ENGINE, slope(), 0, Map.of(), () -> false);
        proposal.study().forEach(this::note);
        proposal.after()
                .orElseThrow(() -> new AssertionError(
                        proposal.findings().stream().map(Finding::code).toList()))
                .sections()
                .forEach(this::note);
        proposal.project().getSystems().get(0).setSimulated(true);
        calculate(proposal.project(), Map.of());
        calculate(slope(), Map.of(SizingKeys.STEP.name(), "1", "sizing.break_tanks", "true"));
        // An automatic riser and diameter, and pipes that are enlarged for pressure.
        Project rise = ProjectFiles.load(Fixtures.ROOT.resolve("tests/data/two-houses-on-a-rise.ramal"));
        Graph drawn = new Graph(rise.getSystems().get(0));
        drawn.all(Pump.class).get(0).setAutomaticRiser(true);
        drawn.all(Reservoir.class).get(0).setDiameter(null);
        drawn.all(Reservoir.class).get(0).setAutomaticDiameter(true);
        calculate(rise, Map.of());

        // The keys of elements are read from the model, which SplittingTest and SizingTest see to.
        assertEquals(
                List.of(),
                declared().stream()
                        .filter(key -> !(key instanceof ElementKey) && !found.contains(key))
                        .toList());
        for (SolverEntry entry : ENGINE.solvers()) {
            assertTrue(found.containsAll(entry.presentation().columns()), entry.id());
            entry.presentation().host().ifPresent(host -> assertTrue(found.contains(host), entry.id()));
        }
    }

    @Test
    void aTopicBelongsToItsSolverAndNotToAGuestThatAlsoProvidesIt() {
        assertEquals(
                "org.ramal.network",
                ENGINE.provider(NetworkKeys.TOPIC).orElseThrow().id());
        assertEquals(
                new Presentation(
                        Presentation.Page.CHARTS,
                        Optional.of(PumpingKeys.TOPIC),
                        Set.of(Presentation.Data.PUMP_MODELS),
                        List.of()),
                ENGINE.provider(OperationKeys.TOPIC).orElseThrow().presentation());
    }
}
