package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ramal.tests.support.Fixtures.MAKE;
import static org.ramal.tests.support.Fixtures.add;
import static org.ramal.tests.support.Fixtures.join;
import static org.ramal.tests.support.Fixtures.pipe;
import static org.ramal.tests.support.Fixtures.system;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.ramal.core.document.Memorial;
import org.ramal.core.engine.Engine;
import org.ramal.core.result.Block;
import org.ramal.core.result.Drawing;
import org.ramal.core.result.Finding;
import org.ramal.core.result.ProjectResults;
import org.ramal.model.Junction;
import org.ramal.model.Link;
import org.ramal.model.LinkStatus;
import org.ramal.model.Node;
import org.ramal.model.Reservoir;
import org.ramal.model.TappingPoint;
import org.ramal.model.Valve;
import org.ramal.model.ValveKind;
import org.ramal.model.WaterSystem;
import org.ramal.model.Well;
import org.ramal.tests.support.Fixtures;
import org.ramal.text.Languages;

/** Elements joined in any way, as a half-finished drawing has them. */
class RandomLayoutsTest {
    @Test
    void noLayoutMakesASolverOrTheMemorialFail() {
        Engine engine = Engine.installed();
        int complete = 0;
        for (int seed = 0; seed < 600; seed++) {
            ProjectResults results = engine.calculate(Fixtures.project(layout(new Random(seed))));
            assertEquals(
                    List.of(),
                    results.findings()
                            .filter(finding -> finding.kind() == Finding.Kind.PLUGIN)
                            .map(finding -> finding.message().in(Locale.ROOT))
                            .toList(),
                    "seed " + seed);
            for (Block block : Memorial.of(results, Languages.PORTUGUESE).blocks()) {
                if (block instanceof Drawing drawing) {
                    assertTrue(!drawing.shapes().apply(Languages.PORTUGUESE).isEmpty(), "seed " + seed);
                }
            }
            complete += results.isComplete() ? 1 : 0;
        }
        assertTrue(complete > 12, complete + " layouts were calculable");
    }

    private static WaterSystem layout(Random random) {
        WaterSystem system = system("cagece", "treatment.chlorinator=tablets");
        Fixtures.set(system, "demand.houses=" + (random.nextInt(5) == 0 ? "" : "50"));
        Fixtures.set(system, "surge.method=" + (random.nextBoolean() ? "mendiluce" : "per-station"));
        int count = 2 + random.nextInt(4);
        for (int index = 0; index < count; index++) {
            Node node = add(system, node(random), "N" + index, 20 * random.nextInt(3));
            if (random.nextInt(12) == 0) {
                node.setGround(null);
            }
        }
        List<Node> nodes = system.getNodes();
        for (int index = 1; index < count + random.nextInt(2); index++) {
            Node from = nodes.get(random.nextBoolean() ? index - 1 : random.nextInt(count));
            Link link = link(random, system, "L" + index, from, nodes.get(index % count));
            link.setStatus(random.nextInt(15) == 0 ? LinkStatus.CLOSED : LinkStatus.OPEN);
        }
        return system;
    }

    private static Node node(Random random) {
        switch (random.nextInt(9)) {
            case 0:
                Well well = MAKE.createWell();
                well.setDynamicLevel(10.0);
                return well;
            case 1, 2:
                Reservoir reservoir = MAKE.createReservoir();
                reservoir.setDiameter(3.0);
                reservoir.setShaft(random.nextBoolean() ? null : Double.valueOf(8));
                return reservoir;
            case 3:
                TappingPoint point = MAKE.createTappingPoint();
                point.setPressure(20.0);
                return point;
            case 4:
                return MAKE.createBreakPressureTank();
            default:
                Junction junction = MAKE.createJunction();
                junction.setLots(random.nextInt(4) / 3);
                return junction;
        }
    }

    private static Link link(Random random, WaterSystem system, String id, Node from, Node to) {
        if (random.nextInt(from instanceof Junction ? 12 : 2) == 0) {
            return join(system, MAKE.createPump(), id, from, to);
        }
        if (random.nextInt(5) > 0) {
            return pipe(system, id, from, to, 100, random.nextBoolean() ? null : "pba-12-50");
        }
        Valve valve = join(system, MAKE.createValve(), id, from, to);
        valve.setKind(random.nextBoolean() ? ValveKind.ISOLATION : ValveKind.PRESSURE_REDUCING);
        valve.setSetting(15.0 * random.nextInt(2));
        return valve;
    }
}
