package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ramal.tests.support.Fixtures.MAKE;
import static org.ramal.tests.support.Fixtures.byId;
import static org.ramal.tests.support.Fixtures.example;
import static org.ramal.tests.support.Fixtures.project;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ramal.core.document.Document;
import org.ramal.core.document.Memorial;
import org.ramal.core.engine.Engine;
import org.ramal.core.engine.SolverEntry;
import org.ramal.core.result.Advice;
import org.ramal.core.result.Column;
import org.ramal.core.result.Finding;
import org.ramal.core.result.ProjectResults;
import org.ramal.core.result.Table;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.Solver;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Acceptance;
import org.ramal.model.Project;
import org.ramal.model.WaterSystem;
import org.ramal.report.general.delivery.Checklist;
import org.ramal.tests.support.Outcome;
import org.ramal.tests.support.Printed;
import org.ramal.text.Languages;
import org.ramal.text.Messages;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** How the engine orders, isolates and cancels solvers. */
@Isolated("its solvers have half a second")
class EngineTest {
    private final WaterSystem estate = example("loteamento").getSystems().get(0);

    private interface Body {
        void run(SolverContext context) throws InputException;
    }

    private static SolverEntry entry(String topic, Set<String> needs, Body body) {
        return new SolverEntry(
                topic, "com.example." + topic, Set.of(topic), needs, 1000, Duration.ofMillis(500), new Solver() {
                    @Override
                    public Messages messages() {
                        return Messages.beside(EngineTest.class);
                    }

                    @Override
                    public boolean appliesTo(SolverContext context) {
                        return true;
                    }

                    @Override
                    public void solve(SolverContext context) throws InputException {
                        body.run(context);
                    }
                });
    }

    private static Engine with(SolverEntry... extra) {
        return new Engine(Stream.concat(Stream.of(extra), Engine.installed().solvers().stream())
                .toList());
    }

    @Test
    void aSolverRunsAfterWhatItNeeds() {
        Engine engine = with(
                entry(
                        "a",
                        Set.of("z"),
                        context -> context.derive(
                                "a.x",
                                "x = 2 * y",
                                Unit.NONE,
                                context.figure("z.y").orElseThrow())),
                entry(
                        "z",
                        Set.of("network"),
                        context -> context.derive(
                                "z.y",
                                "y = L + 1",
                                Unit.NONE,
                                context.figure("network.length_m").orElseThrow())));
        assertEquals(3302, Outcome.of(engine, estate).get("a.x"));
    }

    @Test
    void aPlugInsRedValueIsAFindingAndItsAdviceIsInNoReport() {
        Column red = Column.numbers("load", Text.of("Carga"), Unit.NONE, new double[] {1, 9})
                .flagging(row -> row == 1);
        Engine engine = with(entry("own", Set.of(), context -> {
            context.add(new Table("own.loads", Text.of("Cargas"), List.of(red)));
            context.add(new Advice(Text.of("Tente um bloco maior.")));
        }));
        ProjectResults results = engine.calculate((Project) estate.eContainer());
        assertEquals(
                1,
                results.findings()
                        .filter(finding -> "values-flagged".equals(finding.code()))
                        .count());
        Document memorial = Memorial.of(results, Languages.PORTUGUESE);
        assertTrue(new Printed(memorial).prose().contains("Não atendido. own: a tabela \"Cargas\""));
        assertTrue(memorial.blocks().stream().noneMatch(Advice.class::isInstance));
        assertTrue(new Checklist(results).text(Languages.PORTUGUESE).contains("Tente um bloco maior."));
    }

    static Stream<Body> faults() {
        return Stream.of(
                context -> context.derive("bad.x", "x = 0 / 0", Unit.NONE),
                context -> context.add(new Table(
                        "bad.t", Text.EMPTY, List.of(Column.numbers("c", Text.EMPTY, Unit.NONE, new double[] {Double.NaN
                        })))),
                context -> context.derive("network.length_m", "x = 1", Unit.NONE),
                context -> context.figure("network.length_m"),
                context -> context.derive("bad.x", "x = y", Unit.NONE),
                context -> {
                    context.derive("bad.x", "x = 1", Unit.NONE);
                    throw new NoClassDefFoundError("gone");
                });
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aFaultyPluginIsNamedAndTheRestGoesOn(Body fault) {
        Outcome outcome = Outcome.of(
                with(entry("bad", Set.of(), fault), entry("next", Set.of("bad"), context -> context.figure("bad.x"))),
                estate);
        assertTrue(outcome.messages().contains("com.example.bad"), outcome.messages());
        List<Finding> faults = outcome.results().findings().stream()
                .filter(Finding::isBlocking)
                .toList();
        assertEquals(1, faults.size());
        assertTrue(faults.get(0).remedy().in(Languages.ENGLISH).contains("not calculated"));
        assertFalse(outcome.has("bad.x"));
        assertEquals(1650, outcome.get("network.length_m"));
    }

    @Test
    void aHungPluginIsLeftBehindAndNotStartedAgain() {
        java.util.concurrent.Semaphore release = new java.util.concurrent.Semaphore(0);
        AtomicInteger starts = new AtomicInteger();
        Engine engine = with(entry("slow", Set.of(), context -> {
            starts.incrementAndGet();
            release.acquireUninterruptibly();
        }));
        for (int run = 0; run < 2; run++) {
            Outcome outcome = Outcome.of(engine, estate);
            assertEquals(Set.of(""), outcome.flagged("plugin-timeout"));
            assertTrue(outcome.has("network.reaches"));
        }
        assertEquals(1, starts.get());
        release.release();
    }

    @Test
    void aCircleOfNeedsStopsOnlyThePluginThatClosesIt() {
        Outcome outcome = Outcome.of(with(entry("demand", Set.of("network"), context -> {})), estate);
        assertEquals(Set.of(""), outcome.flagged("plugin-circular"));
        assertTrue(outcome.has("network.reaches"));
    }

    @Test
    void aStaleRunIsCancelled() {
        AtomicBoolean stale = new AtomicBoolean();
        Engine engine = with(entry("long", Set.of(), context -> {
            stale.set(true);
            context.checkCancelled();
        }));
        assertThrows(CancellationException.class, () -> engine.calculate(project(estate), Map.of(), stale::get));
    }

    @Test
    void calculatingLeavesTheProjectAsItWas() {
        Project project = example("sitio-araujo");
        Engine.installed().calculate(project, Map.of("pumping.hours", "20"), () -> false);
        assertTrue(EcoreUtil.equals(example("sitio-araujo"), project));
    }

    @Test
    void anAcceptanceLapsesWhenTheValueGetsWorse() {
        Acceptance acceptance = MAKE.createAcceptance();
        acceptance.setCode("static-pressure-high");
        acceptance.setElement("3");
        acceptance.setValue(42.4);
        acceptance.setReason("Área pequena");
        estate.getAcceptances().add(acceptance);
        assertFalse(Outcome.of(estate).results().findings().stream().anyMatch(Finding::breaksCriteria));
        byId(estate.getNodes(), "3").setGround(37.0);
        assertTrue(Outcome.of(estate).results().findings().stream().anyMatch(Finding::breaksCriteria));
    }
}
