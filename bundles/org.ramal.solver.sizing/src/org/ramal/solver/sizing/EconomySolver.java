package org.ramal.solver.sizing;

import static org.ramal.solver.sizing.SizingParameters.MESSAGES;
import static org.ramal.solver.sizing.SizingParameters.MONEY;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ramal.core.key.NetworkKeys;
import org.ramal.core.result.Finding;
import org.ramal.core.result.Paragraph;
import org.ramal.core.solver.Criteria;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.Solver;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Node;
import org.ramal.model.Reservoir;
import org.ramal.model.scheme.Zone;
import org.ramal.solver.common.Limits;
import org.ramal.solver.common.Rows;
import org.ramal.solver.network.Enlargement;
import org.ramal.solver.network.NetworkParameters;
import org.ramal.text.Messages;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** Says when a few metres of head make a network much dearer, and calculates the other ways to get them. */
public final class EconomySolver implements Solver {
    private static final int MOST_NAMED = 5;

    /** @param head what the alternative adds, and {@code flow} in L/s what it pumps or leaves out; NaN where none applies */
    private record Option(Zone zone, String name, Enlargement.Pipework pipes, double head, double flow) {}

    @Override
    public Messages messages() {
        return MESSAGES;
    }

    @Override
    public boolean appliesTo(SolverContext context) throws InputException {
        return !context.graph().isSimulated()
                && context.figure(NetworkKeys.ENLARGED_LENGTH).isPresent();
    }

    @Override
    public void solve(SolverContext context) throws InputException {
        PipeworkCosts costs = new PipeworkCosts(context);
        List<Option> options = new ArrayList<>();
        for (Enlargement zone : Enlargement.of(context)) {
            double extra = costs.extraPercent(zone.present(), zone.byRule());
            double limit = context.get(NetworkParameters.COSTLY_EXTRA);
            if (Limits.exceeds(extra, limit)) {
                options.add(new Option(zone.zone(), "present", zone.present(), Double.NaN, Double.NaN));
                List<Text> remedies = new ArrayList<>();
                raise(context, zone, costs, options).ifPresent(remedies::add);
                remedies.addAll(apart(zone, costs, options));
                remedies.add(MESSAGES.text("design-costly.remedy"));
                context.report(finding(zone, costs, extra)
                        .measuring(extra, limit, Unit.PERCENT)
                        .withRemedy(locale ->
                                remedies.stream().map(text -> text.in(locale)).collect(Collectors.joining(" "))));
            }
        }
        if (!options.isEmpty()) {
            show(context, options, costs);
        }
    }

    private static Finding finding(Enlargement zone, PipeworkCosts costs, double extra) {
        List<Enlargement.Driver> drivers = zone.drivers();
        return Finding.design(
                        Finding.Severity.WARNING,
                        MESSAGES,
                        "design-costly",
                        some(drivers.stream()
                                .map(driver -> MESSAGES.text(
                                        "costly.driver", driver.node().getId(), Unit.METRE.show(driver.lack())))
                                .toList()),
                        costs.describe(zone.present()),
                        costs.describe(zone.byRule()),
                        MESSAGES.text(
                                costs.arePriced(zone.present(), zone.byRule()) ? "costly.dearer" : "costly.larger",
                                Unit.PERCENT.withDecimals(0).show(extra)))
                .at(drivers.get(0).node());
    }

    private static Text some(List<Text> items) {
        Text first = locale ->
                items.stream().limit(MOST_NAMED).map(item -> item.in(locale)).collect(Collectors.joining("; "));
        return items.size() > MOST_NAMED
                ? MESSAGES.text("costly.more", first, Unit.COUNT.show(items.size() - MOST_NAMED))
                : first;
    }

    private static Optional<Text> raise(
            SolverContext context, Enlargement zone, PipeworkCosts costs, List<Option> options) throws InputException {
        Enlargement.Raised raised = zone.raised();
        if (zone.sources().stream().anyMatch(source -> source instanceof Reservoir tank && tank.isExisting())
                || costs.extraPercent(zone.present(), raised.pipes()) <= 0) {
            return Optional.empty();
        }
        List<Node> sources = zone.sources();
        String name = sources.stream().allMatch(Reservoir.class::isInstance) ? "shaft" : "source";
        options.add(new Option(zone.zone(), name, raised.pipes(), raised.rise(), Double.NaN));
        double limit = Limits.upper(context, Criteria.MAX_STATIC_PRESSURE);
        return Optional.of(MESSAGES.text(
                "costly." + name,
                Text.listing(sources.stream().map(Node::getId).toList()),
                Unit.METRE.show(raised.rise()),
                costs.describe(raised.pipes()),
                MESSAGES.text(
                        Limits.exceeds(raised.staticPressure(), limit) ? "costly.static-high" : "costly.static",
                        Unit.METRE_OF_WATER.show(raised.staticPressure()))));
    }

    /** A booster for the branches that lack head, or a design without them. */
    private static List<Text> apart(Enlargement zone, PipeworkCosts costs, List<Option> options) {
        List<Enlargement.Branch> branches = zone.branches();
        if (branches.isEmpty()) {
            return List.of();
        }
        double flow =
                1000 * branches.stream().mapToDouble(Enlargement.Branch::flow).sum();
        options.add(new Option(
                zone.zone(), "booster", zone.byRule(), zone.drivers().get(0).lack(), flow));
        Text booster = MESSAGES.text(
                "costly.booster",
                some(branches.stream()
                        .map(branch -> MESSAGES.text(
                                "costly.duty",
                                branch.link().getId(),
                                Unit.LITRE_PER_SECOND.show(1000 * branch.flow()),
                                Unit.METRE_OF_WATER.show(branch.lack())))
                        .toList()),
                costs.describe(zone.byRule()));
        if (zone.withoutBranches().lengths().isEmpty()) {
            return List.of(booster);
        }
        options.add(new Option(zone.zone(), "left-out", zone.withoutBranches(), Double.NaN, flow));
        return List.of(
                booster,
                MESSAGES.text(
                        "costly.left-out",
                        some(branches.stream()
                                .map(branch -> Text.of(branch.link().getId()))
                                .toList()),
                        Unit.LITRE_PER_SECOND.show(flow),
                        costs.describe(zone.withoutBranches())));
    }

    private static void show(SolverContext context, List<Option> options, PipeworkCosts costs) {
        Rows rows = new Rows(MESSAGES, "economy.alternatives", options.size(), row -> "row=" + row);
        context.add(rows.table(List.of(
                rows.names("zone", row -> options.get(row).zone().id()),
                rows.words(
                        "alternative",
                        row -> MESSAGES.text("alternative." + options.get(row).name())),
                rows.numbers("added_head_m", Unit.METRE, row -> options.get(row).head())
                        .withGaps(),
                rows.numbers(
                                "flow_lps",
                                Unit.LITRE_PER_SECOND,
                                row -> options.get(row).flow())
                        .withGaps(),
                rows.numbers(
                        "largest_dn",
                        Unit.COUNT,
                        row -> PipeworkCosts.largestDn(options.get(row).pipes())),
                rows.numbers("cost_brl", MONEY, row -> costs.of(options.get(row).pipes()))
                        .withGaps())));
        context.add(new Paragraph(MESSAGES.text("alternatives.note"), Paragraph.Style.NOTE));
    }
}
