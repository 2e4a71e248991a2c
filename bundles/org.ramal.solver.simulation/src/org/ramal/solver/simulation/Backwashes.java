package org.ramal.solver.simulation;

import java.util.Arrays;
import org.ramal.core.key.PlantKeys;
import org.ramal.core.key.PumpingKeys;
import org.ramal.core.solver.InputException;
import org.ramal.model.Demand;
import org.ramal.model.Project;
import org.ramal.model.TreatmentPlant;
import org.ramal.model.scheme.Main;
import org.ramal.solver.common.Day;
import org.ramal.text.Unit;

/** Takes each plant's wash water out of a simulated day: from the reservoir that it fills, evenly over the hours in which it works. */
final class Backwashes {
    private static final int HOURS = 24;

    private Backwashes() {}

    static void add(DesignCopy copy, Day day) throws InputException {
        for (Main main : copy.scheme.mains().stream()
                .filter(each -> each.plant().isPresent())
                .toList()) {
            TreatmentPlant plant = main.plant().orElseThrow();
            double seconds = main.isPumped()
                    ? copy.design.number(PumpingKeys.DAILY_HOURS, main.pumps().get(0))
                    : Unit.HOUR.toSi(HOURS);
            double hours = seconds / Unit.HOUR.toSi(1);
            Demand wash = AsBuilt.MAKE.createDemand();
            wash.setFlow(copy.design.number(PlantKeys.WASH_VOLUME, plant) / seconds);
            wash.setPattern(working(copy.target.project, day.start(hours), hours));
            copy.demands
                    .consumer(copy.nodes.get(main.inlets().get(0).reservoir()))
                    .getDemands()
                    .add(wash);
        }
    }

    /** The share of each hour that falls in a period, which may pass midnight. */
    private static org.ramal.model.Pattern working(Project project, double start, double hours) {
        double[] shares = new double[HOURS];
        for (int hour = (int) start; hour < start + hours; hour++) {
            shares[hour % HOURS] += Math.min(start + hours, hour + 1) - Math.max(start, hour);
        }
        org.ramal.model.Pattern pattern = AsBuilt.MAKE.createPattern();
        pattern.setId("lavagem" + (project.getPatterns().size() + 1));
        Arrays.stream(shares).forEach(pattern.getFactors()::add);
        project.getPatterns().add(pattern);
        return pattern;
    }
}
