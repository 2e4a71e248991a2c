package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ramal.tests.support.Fixtures.MAKE;
import static org.ramal.tests.support.Fixtures.add;
import static org.ramal.tests.support.Fixtures.join;
import static org.ramal.tests.support.Fixtures.junction;
import static org.ramal.tests.support.Fixtures.pipe;
import static org.ramal.tests.support.Fixtures.project;
import static org.ramal.tests.support.Fixtures.system;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ramal.core.engine.Engine;
import org.ramal.core.result.Finding;
import org.ramal.edit.proposal.ProtectionProposal;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.Project;
import org.ramal.model.Pump;
import org.ramal.model.Reservoir;
import org.ramal.model.Station;
import org.ramal.model.WaterSystem;
import org.ramal.model.Well;

/** Ordinary systems of a well, a main over rolling ground, a reservoir and a street, with every size automatic. */
class ProtectionSweepTest {
    private static final int SYSTEMS = 200;
    private static final int REACHES = 4;
    private static final int OCCUPANCY = 4;
    private static final Engine ENGINE = Engine.installed();

    private static WaterSystem ordinary(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int lotsOfAReach = random.nextInt(10, 156);
        WaterSystem system = system("cagece", "demand.population=" + REACHES * OCCUPANCY * lotsOfAReach);
        double rise = random.nextDouble(3, 45);
        double length = 20 * random.nextInt(10, 150);
        Well well = add(system, MAKE.createWell(), "P", 100);
        well.setDynamicLevel(random.nextDouble(10, 60));
        Pump pump = join(system, MAKE.createPump(), "B", well, junction(system, "A", 100));
        Reservoir reservoir = add(system, MAKE.createReservoir(), "R", 100 + rise);
        reservoir.setDiameter(4.0);
        Pipe main = pipe(system, "AD", pump.getTo(), reservoir, length, null);
        double hills = random.nextDouble(0, 8);
        int waves = random.nextInt(1, 6);
        double bow = random.nextDouble(0.6, 1.6);
        for (double distance = 40; distance < length; distance += 40) {
            Station station = MAKE.createStation();
            station.setDistance(distance);
            station.setGround(100
                    + rise * Math.pow(distance / length, bow)
                    + hills * Math.sin(Math.PI * waves * distance / length));
            main.getProfile().add(station);
        }
        Node last = reservoir;
        for (int reach = 1; reach <= REACHES; reach++) {
            Node next = junction(system, "N" + reach, last.getGround() - random.nextDouble(0, 5));
            pipe(system, "T" + reach, last, next, random.nextDouble(80, 300), null)
                    .setLots(lotsOfAReach);
            last = next;
        }
        return system;
    }

    private static List<String> faults(Project project) {
        return ENGINE
                .calculate(project, Map.of("transient.compare", "false"), () -> false)
                .systems()
                .get(0)
                .findings()
                .stream()
                .filter(finding -> finding.severity() == Finding.Severity.ERROR
                        || finding.severity() == Finding.Severity.WARNING
                                && finding.code().startsWith("transient-"))
                .map(Finding::code)
                .toList();
    }

    @Test
    void nineteenInTwentyNeedNoMendingOnceTheProposalIsAdopted() {
        List<Map.Entry<Integer, List<String>>> proposed = IntStream.range(0, SYSTEMS)
                .parallel()
                .mapToObj(seed -> Map.entry(seed, project(ordinary(seed))))
                .filter(each -> !faults(each.getValue()).isEmpty())
                .map(each -> Map.entry(
                        each.getKey(),
                        faults(ProtectionProposal.of(ENGINE, each.getValue(), 0, () -> false)
                                .project())))
                .toList();
        int failing = proposed.size();
        List<Map.Entry<Integer, List<String>>> left =
                proposed.stream().filter(each -> !each.getValue().isEmpty()).toList();
        System.out.println(failing + " of " + SYSTEMS + " failed as drawn; left after the proposal: " + left);
        assertTrue(failing >= SYSTEMS / 4, "Too few need a protection to prove anything: " + failing);
        assertTrue(left.size() <= SYSTEMS / 20, left::toString);
    }
}
