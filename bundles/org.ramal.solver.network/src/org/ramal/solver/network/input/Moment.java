package org.ramal.solver.network.input;

import static org.ramal.solver.network.NetworkParameters.MESSAGES;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ramal.core.key.DemandKeys;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Finding;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.ChangeKind;
import org.ramal.model.DesignScenario;
import org.ramal.model.Hydrant;
import org.ramal.model.Junction;
import org.ramal.model.Node;
import org.ramal.model.RamalPackage;
import org.ramal.model.ScenarioChange;
import org.ramal.model.ScenarioKind;
import org.ramal.model.field.Fields;
import org.ramal.model.graph.ScenarioChanges;
import org.ramal.model.scheme.Zone;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/**
 * The moment for which a network is solved: the peak hour, the peak hour with open hydrants, or the minimum hour. The water
 * balance never sees it, so a fire changes neither the storage nor the pumps.
 *
 * @param share of the peak hour's consumption, at the minimum hour alone
 * @param fires the flow of each open hydrant
 */
public record Moment(Optional<Figure> share, Map<Hydrant, Figure> fires) {
    static final Moment PEAK = new Moment(Optional.empty(), Map.of());

    static Moment of(SolverContext context) throws InputException {
        DesignScenario scenario = context.system().getApplied();
        if (!ScenarioChanges.isOneMoment(scenario)) {
            return PEAK;
        }
        return scenario.getKind() == ScenarioKind.FIRE ? fire(context, scenario) : minimumHour(context);
    }

    private static Moment minimumHour(SolverContext context) throws InputException {
        for (Zone zone : context.scheme().zones()) {
            requireByLevel(zone);
        }
        Figure least = context.figure(DemandKeys.MIN_HOUR)
                .orElseThrow(() -> new InputException(Finding.input(MESSAGES, "no-demand")));
        String key = "network.min_hour_share";
        return new Moment(
                Optional.of(Figure.derive(
                        key,
                        MESSAGES.text(key),
                        "f_h = Q_min / Q_h",
                        Unit.NONE.withDecimals(4),
                        least,
                        context.figure(DemandKeys.MAX_HOUR).orElseThrow())),
                Map.of());
    }

    /** A fire that names no hydrant opens them all. */
    private static Moment fire(SolverContext context, DesignScenario scenario) throws InputException {
        List<Node> named = scenario.getChanges().stream()
                .filter(change -> change.getKind() == ChangeKind.HYDRANT_OPEN)
                .map(ScenarioChange::getNode)
                .toList();
        Map<Hydrant, Figure> fires = new LinkedHashMap<>();
        for (Hydrant hydrant : context.graph().all(Hydrant.class)) {
            if (named.isEmpty() || named.contains(hydrant)) {
                requireByLevel(context.scheme()
                        .zoneAt(hydrant)
                        .orElseThrow(() -> new InputException(
                                Finding.input(MESSAGES, "hydrant-outside-network", Fields.name(hydrant))
                                        .at(hydrant))));
                fires.put(hydrant, context.given(hydrant, RamalPackage.Literals.HYDRANT__FIRE_FLOW, "Q_i"));
            }
        }
        if (fires.isEmpty()) {
            throw new InputException(Finding.input(MESSAGES, "scenario-without-hydrant", scenario.getId()));
        }
        return new Moment(Optional.empty(), fires);
    }

    /** The heads of a pumped zone follow from its design flows, so another moment would silently get another pump. */
    private static void requireByLevel(Zone zone) throws InputException {
        if (zone.supply() != Zone.Supply.BY_LEVEL) {
            throw new InputException(Finding.input(MESSAGES, "scenario-pumped-zone", zone.id()));
        }
    }

    /** The peak hour with one hydrant open at a flow in m³/s. */
    public static Moment ofOne(Hydrant hydrant, double flow) {
        return new Moment(
                Optional.empty(),
                Map.of(
                        hydrant,
                        Figure.of(
                                "trial-fire",
                                Text.EMPTY,
                                "Q_i",
                                Unit.LITRE_PER_SECOND.fromSi(flow),
                                Unit.LITRE_PER_SECOND)));
    }

    public boolean isPeak() {
        return share.isEmpty() && fires.isEmpty();
    }

    /** In m³/s. */
    double fireAt(Junction junction) {
        return fires.containsKey(junction) ? fires.get(junction).si() : 0;
    }
}
