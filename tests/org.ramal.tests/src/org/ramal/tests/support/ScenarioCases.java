package org.ramal.tests.support;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.ramal.core.engine.Engine;
import org.ramal.core.internal.scenario.Scenarios;
import org.ramal.core.result.ElementId;
import org.ramal.core.result.Finding;
import org.ramal.core.result.SystemResults;
import org.ramal.core.result.Table;
import org.ramal.model.ChangeKind;
import org.ramal.model.DesignScenario;
import org.ramal.model.Hydrant;
import org.ramal.model.Link;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.ScenarioChange;
import org.ramal.model.ScenarioKind;
import org.ramal.model.WaterSystem;
import org.ramal.text.UserException;

/** Small systems for scenarios. A village of 100 houses hangs on one pipe, so that each loss is one formula. */
public final class ScenarioCases {
    public static final Engine ENGINE = Engine.installed();
    /** 400 people at 150 L a day, in L/s. */
    public static final double MEAN_TODAY = 400 * 150 / 86400.0;

    public static final double MEAN = MEAN_TODAY * Math.pow(1.02, 20);
    public static final double PEAK = 1.2 * 1.5 * MEAN;

    private ScenarioCases() {}

    /** Hazen-Williams in SI, for 500 m of a 100 mm bore with C = 140, and a flow in L/s. */
    public static double loss(double flow) {
        return 10.643 * Math.pow(flow / 1000 / 140, 1.85) / Math.pow(0.1, 4.87) * 500;
    }

    public static Hydrant hydrant(WaterSystem system, String id, double ground) {
        Hydrant hydrant = Fixtures.add(system, Fixtures.MAKE.createHydrant(), id, ground);
        hydrant.setFireFlow(0.01);
        hydrant.setFirePressure(15.0);
        return hydrant;
    }

    /** A head of 130 m, and the houses at a hydrant on ground 100 m. */
    public static WaterSystem street() {
        WaterSystem system = Fixtures.system("cagece", "demand.per_capita_lpd=150", "network.formula=hazen-williams");
        Hydrant hydrant = hydrant(system, "H", 100);
        hydrant.setLots(100);
        Pipe pipe = Fixtures.pipe(system, "T", Fixtures.tapping(system, "S", 100, 30), hydrant, 500, null);
        pipe.setBore(0.1);
        pipe.setHazenWilliams(140.0);
        return system;
    }

    /** 128 houses behind the reservoir R1, which the pumps B1 and B2 fill in 18 hours, with a hydrant on a stub. */
    public static WaterSystem village() throws UserException {
        WaterSystem system = SchemeFiles.load("two-wells-one-main");
        Fixtures.pipe(system, "TH", Fixtures.byId(system.getNodes(), "N1"), hydrant(system, "H", 109), 5, null)
                .setTransit(true);
        return system;
    }

    public static DesignScenario scenario(WaterSystem system, ScenarioKind kind) {
        DesignScenario scenario = Fixtures.MAKE.createDesignScenario();
        scenario.setId("C" + system.getScenarios().size());
        scenario.setKind(kind);
        system.getScenarios().add(scenario);
        return scenario;
    }

    public static ScenarioChange change(DesignScenario scenario, ChangeKind kind, String id) {
        WaterSystem system = (WaterSystem) scenario.eContainer();
        ScenarioChange change = Fixtures.MAKE.createScenarioChange();
        change.setKind(kind);
        change.setNode(
                (Node) new ElementId(ElementId.Kind.NODE, id).find(system).orElse(null));
        change.setLink(
                (Link) new ElementId(ElementId.Kind.LINK, id).find(system).orElse(null));
        scenario.getChanges().add(change);
        return change;
    }

    public static Scenarios run(WaterSystem system) {
        return new Scenarios(ENGINE, Fixtures.project(system), Map.of(), () -> false);
    }

    public static SystemResults of(DesignScenario scenario) {
        return run((WaterSystem) scenario.eContainer()).of(scenario);
    }

    public static SystemResults base(WaterSystem system) {
        return run(system).compared().systems().get(0);
    }

    public static double cell(SystemResults results, String table, String id, String column) {
        Table found = Objects.requireNonNull(
                results.tables().get(table), () -> codes(results).toString());
        int row = IntStream.range(0, found.rows())
                .filter(each -> id.equals(found.columns().get(0).text(each, Locale.ROOT)))
                .findFirst()
                .orElseThrow();
        return found.column(column).number(row);
    }

    public static double value(SystemResults results, String key) {
        return Objects.requireNonNull(results.values().get(key), () -> key + codes(results))
                .value();
    }

    public static List<String> codes(SystemResults results) {
        return results.findings().stream().map(Finding::code).toList();
    }

    public static void assertFinds(String code, SystemResults results) {
        assertTrue(codes(results).contains(code), codes(results).toString());
    }
}
