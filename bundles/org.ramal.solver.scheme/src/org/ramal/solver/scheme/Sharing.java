package org.ramal.solver.scheme;

import static org.ramal.model.RamalPackage.Literals.INTAKE__FIRM_YIELD;
import static org.ramal.model.RamalPackage.Literals.PUMP__FLOW;
import static org.ramal.model.RamalPackage.Literals.WELL__SAFE_YIELD;
import static org.ramal.solver.scheme.BalanceSolver.MESSAGES;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Finding;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Intake;
import org.ramal.model.Link;
import org.ramal.model.Node;
import org.ramal.model.Pump;
import org.ramal.model.Well;
import org.ramal.model.field.Fields;
import org.ramal.solver.common.Limits;
import org.ramal.solver.common.PumpParameters;
import org.ramal.solver.common.Shared;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/**
 * Shares one need among the pumps and inlets that meet it. Adopted flows count first. The others bring equal volumes, each
 * capped at its well's yield.
 */
final class Sharing {
    private static final Unit FLOW = Unit.LITRE_PER_SECOND;
    private static final String FLOW_KEY = "balance.flow_lps";

    /**
     * What one supplier gives.
     *
     * @param required the whole need in its own hours; null where that is its flow, or is not known
     * @param flow while it runs
     * @param day the part of the need that it meets, as a mean over the day
     */
    record Share(Figure required, Figure flow, Figure day) {}

    /** A pump, or the last link of a main that other reservoirs share or that falls by gravity. */
    private record Supplier(Link link, Figure hours, Figure loss, Figure cap) {
        /** From its flow to what reaches the reservoir as a mean over the day. */
        double toDay() {
            return hours.value() / 24 / (1 + loss.value() / 100);
        }

        String lossFactor() {
            return loss.value() > 0 ? " * (1 + p_ad / 100)" : "";
        }
    }

    private final SolverContext context;
    private final Figure need;
    private final boolean peak;
    private final List<Supplier> suppliers = new ArrayList<>();
    /** The flows that are adopted or capped. */
    private final Map<Supplier, Figure> fixed = new LinkedHashMap<>();

    private final Map<Link, Share> shares = new HashMap<>();

    /**
     * @param need a day's mean; or for pumps with no reservoir, the peak flow
     * @param known false where no population gives the need, so that each flow must be adopted
     */
    Sharing(SolverContext context, Figure need, List<? extends Link> links, boolean known) throws InputException {
        this.context = context;
        peak = links.get(0) instanceof Pump pump && context.scheme().isDirect(pump);
        this.need = need.as(peak ? "Q_h" : "Q_d");
        for (Link link : links) {
            Supplier supplier = supplier(link);
            suppliers.add(supplier);
            if (link instanceof Pump pump && pump.getFlow() != null) {
                fixed.put(supplier, context.given(pump, PUMP__FLOW, "Q"));
            } else if (!known || need.value() <= 0) {
                throw unsized(link, known);
            }
        }
        boolean allAdopted = fixed.size() == suppliers.size();
        if (!allAdopted && fixedDay() >= need.value()) {
            Link idle = open().get(0).link();
            throw Refusals.at(idle, "pump-not-needed", Fields.name(idle));
        }
        boolean withinYields = cap();
        for (Supplier supplier : suppliers) {
            boolean alone = suppliers.size() == 1 && !allAdopted;
            Figure required = required(supplier, alone);
            Figure flow = alone
                    ? required
                    : fixed.containsKey(supplier) ? fixed.get(supplier) : rest(supplier, required, withinYields);
            shares.put(
                    supplier.link(),
                    new Share(alone || !known ? null : required, flow, day(supplier, flow, allAdopted)));
        }
        if (allAdopted && known) {
            Supplier first = suppliers.get(0);
            double wanted = need.value() / first.toDay();
            if (Limits.exceeds(wanted, fixedDay() / first.toDay())) {
                double given = fixedDay() / first.toDay();
                Finding low = Limits.breach(MESSAGES, "pump-flow-low", first.link(), given, wanted, FLOW);
                context.report(
                        suppliers.size() == 1
                                ? low
                                : new Finding(
                                                low.code(),
                                                low.severity(),
                                                low.kind(),
                                                MESSAGES.text(
                                                        "flows-low",
                                                        BalanceAccount.ids(links),
                                                        FLOW.show(given),
                                                        FLOW.show(wanted),
                                                        first.link().getId()),
                                                low.remedy())
                                        .at(first.link())
                                        .measuring(given, wanted, FLOW));
            }
        }
    }

    Share of(Link link) {
        return shares.get(link);
    }

    private Supplier supplier(Link link) throws InputException {
        Figure none = Figure.of("no-loss", Text.EMPTY, "p_ad", 0, Unit.PERCENT);
        if (!(link instanceof Pump pump)) {
            return new Supplier(
                    link, Figure.of("all-day", PumpParameters.HOURS.label(), "t", 24, Unit.HOUR), none, null);
        }
        context.requireValid(pump);
        return new Supplier(
                link,
                PumpParameters.hours(context, pump),
                PumpParameters.supplyLoss(context, pump, need),
                sourceYield(pump.getFrom()).orElse(null));
    }

    private Optional<Figure> sourceYield(Node source) throws InputException {
        if (source instanceof Intake) {
            return context.optional(source, INTAKE__FIRM_YIELD, "Q");
        }
        return source instanceof Well ? context.optional(source, WELL__SAFE_YIELD, "Q") : Optional.empty();
    }

    private InputException unsized(Link link, boolean known) {
        if (!known) {
            return Refusals.at(
                    link, link instanceof Pump ? "pump-without-flow" : "main-without-flow", Fields.name(link));
        }
        return Refusals.at(link, "nobody-supplied", Fields.name(link));
    }

    private List<Supplier> open() {
        return suppliers.stream()
                .filter(supplier -> !fixed.containsKey(supplier))
                .toList();
    }

    private double fixedDay() {
        return fixed.entrySet().stream()
                .mapToDouble(each -> each.getValue().value() * each.getKey().toDay())
                .sum();
    }

    private static double capacity(Supplier supplier) {
        return supplier.cap() == null
                ? Double.POSITIVE_INFINITY
                : supplier.cap().value() * supplier.toDay();
    }

    /** Caps the weakest wells first. Says whether the yields are enough; where they are not, none is capped. */
    private boolean cap() {
        List<Supplier> open = open().stream()
                .sorted(Comparator.comparingDouble(Sharing::capacity))
                .toList();
        if (open.stream().mapToDouble(Sharing::capacity).sum() + fixedDay() < need.value()) {
            return false;
        }
        for (int index = 0;
                index < open.size() - 1
                        && capacity(open.get(index)) < (need.value() - fixedDay()) / (open.size() - index);
                index++) {
            fixed.put(open.get(index), open.get(index).cap().noting(MESSAGES.text("capped")));
        }
        return true;
    }

    private Figure required(Supplier supplier, boolean alone) {
        String symbol = alone ? "Q" : "Q_n";
        if (peak || !(supplier.link() instanceof Pump)) {
            return Figure.derive(FLOW_KEY, Text.EMPTY, symbol + " = " + need.symbol(), FLOW, need);
        }
        return Figure.derive(
                FLOW_KEY,
                Text.EMPTY,
                symbol + " = Q_d * (24 / t)" + supplier.lossFactor(),
                FLOW,
                need,
                supplier.hours(),
                supplier.loss());
    }

    /** Wells that together yield too little are all overdrawn alike, so that each one's check fails by the same share. */
    private Figure rest(Supplier supplier, Figure required, boolean withinYields) {
        String prefix = "balance[id=" + supplier.link().getId() + "].";
        Figure others = Shared.total(
                prefix + "others_lps",
                MESSAGES.text("others"),
                "Q_o",
                FLOW,
                fixed.entrySet().stream()
                        .map(other -> inHoursOf(supplier, other.getKey(), other.getValue()))
                        .toList());
        String left = fixed.isEmpty() ? "Q_n" : "(Q_n - Q_o)";
        if (withinYields) {
            return Figure.derive(
                    FLOW_KEY,
                    Text.EMPTY,
                    "Q = " + left + " / n_al",
                    FLOW,
                    required,
                    others,
                    Figure.of(prefix + "open_count", MESSAGES.text("open-count"), "n_al", open().size(), Unit.COUNT));
        }
        Figure yields = Shared.total(
                prefix + "yields_lps",
                MESSAGES.text("yields"),
                "Q_y",
                FLOW,
                open().stream()
                        .map(other -> inHoursOf(supplier, other, other.cap()))
                        .toList());
        return Figure.derive(
                FLOW_KEY,
                Text.EMPTY,
                "Q = " + left + " * Q_p / Q_y",
                FLOW,
                required,
                others,
                supplier.cap().as("Q_p"),
                yields);
    }

    /** The flow with which one supplier would bring the volume that another's flow brings. */
    private static Figure inHoursOf(Supplier own, Supplier other, Figure flow) {
        if (own.toDay() == other.toDay()) {
            return flow;
        }
        return Figure.derive(
                "equivalent",
                MESSAGES.text("others"),
                "Q = Q_j * (t_j / t) * (100 + p_ad) / (100 + p_j)",
                FLOW,
                flow.as("Q_j"),
                other.hours().as("t_j"),
                own.hours(),
                own.loss(),
                other.loss().as("p_j"));
    }

    /** Adopted flows above the need stop sooner, so they bring just the need. */
    private Figure day(Supplier supplier, Figure flow, boolean allAdopted) {
        if (suppliers.size() == 1) {
            return need;
        }
        if (allAdopted) {
            Figure all = Shared.total(
                    "balance[id=" + supplier.link().getId() + "].adopted_lps",
                    MESSAGES.text("others"),
                    "Q_t",
                    FLOW,
                    fixed.entrySet().stream()
                            .map(other -> inHoursOf(supplier, other.getKey(), other.getValue()))
                            .toList());
            return Figure.derive("day", Text.EMPTY, "Q_b = " + need.symbol() + " * Q / Q_t", FLOW, need, flow, all);
        }
        return mean(flow, supplier.hours(), supplier.loss());
    }

    /** What a flow brings to the reservoir, as a mean over the day. */
    static Figure mean(Figure flow, Figure hours, Figure loss) {
        return Figure.derive(
                "day",
                Text.EMPTY,
                "Q_b = Q * (t / 24)" + (loss.value() > 0 ? " / (1 + p_ad / 100)" : ""),
                FLOW,
                flow.as("Q"),
                hours,
                loss);
    }

    /** What a pump would bring in all its hours, which is more than its part of the need where its flow is adopted. */
    Figure capacity(Pump pump) {
        Supplier supplier = suppliers.stream()
                .filter(each -> each.link() == pump)
                .findFirst()
                .orElseThrow();
        return pump.getFlow() == null ? of(pump).day() : mean(of(pump).flow(), supplier.hours(), supplier.loss());
    }
}
