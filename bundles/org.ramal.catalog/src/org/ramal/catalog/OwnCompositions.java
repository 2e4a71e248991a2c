package org.ramal.catalog;

import static org.ramal.catalog.Articles.MESSAGES;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.ramal.catalog.PriceBook.Cost;
import org.ramal.model.Composition;
import org.ramal.model.CompositionInput;
import org.ramal.model.PriceTable;
import org.ramal.model.Project;
import org.ramal.text.Text;
import org.ramal.text.UserException;

/** Prices the project's own compositions: the sum of their inputs, each cut to the centavo. */
final class OwnCompositions {
    private static final int DEEPEST = 30;

    private final Map<String, Composition> byId = new HashMap<>();
    private final Map<Composition, Cost> known = new HashMap<>();
    private final Function<CompositionInput, Cost> inputCost;

    /** @throws UserException when a composition is among its own inputs */
    OwnCompositions(Project project, Function<CompositionInput, Cost> inputCost) throws UserException {
        this.inputCost = inputCost;
        project.getCompositions().forEach(own -> byId.putIfAbsent(key(own.getId()), own));
        byId.remove("");
        Set<Composition> sound = new HashSet<>();
        for (Composition own : project.getCompositions()) {
            checkNesting(own, new ArrayList<>(), sound);
        }
    }

    private static String key(String code) {
        return Objects.toString(code, "").strip().toUpperCase(Locale.ROOT);
    }

    /** A table's number is never taken for a composition that happens to have it as its id. */
    private Optional<Composition> nested(CompositionInput input) {
        boolean listed =
                !key(input.getSource()).isEmpty() && key(input.getCode()).matches("[A-Z]?\\d+");
        return Optional.ofNullable(byId.get(key(input.getCode()))).filter(own -> !listed && input.getPrice() == null);
    }

    private void checkNesting(Composition own, List<String> path, Set<Composition> sound) throws UserException {
        if (sound.contains(own)) {
            return;
        }
        boolean cycle = path.contains(own.getId());
        path.add(own.getId());
        if (cycle || path.size() > DEEPEST) {
            throw new UserException(
                    MESSAGES.text(cycle ? "composition-cycle" : "composition-deep", String.join(" → ", path)));
        }
        for (Composition inner : own.getInputs().stream()
                .flatMap(input -> nested(input).stream())
                .toList()) {
            checkNesting(inner, path, sound);
        }
        path.remove(path.size() - 1);
        sound.add(own);
    }

    /** Empty when no composition has that id. With an input unpriced, the cost has no value and names the input. */
    Optional<Cost> cost(String code, String unit) {
        return Optional.ofNullable(byId.get(key(code))).map(own -> PriceUnits.checked(cost(own), unit));
    }

    Cost cost(Composition own) {
        if (!known.containsKey(own)) {
            known.put(own, sum(own, own.getInputs().stream().map(this::part).toList()));
        }
        return known.get(own);
    }

    private CostBasis.Part part(CompositionInput input) {
        String unit = Objects.toString(input.getUnit(), "");
        Cost cost = nested(input)
                .map(inner -> PriceUnits.checked(cost(inner), unit))
                .orElseGet(() -> inputCost.apply(input));
        Double coefficient = input.getCoefficient();
        return new CostBasis.Part(
                Objects.toString(input.getCode(), ""),
                cost.basis().description().isEmpty()
                        ? Objects.toString(input.getDescription(), "")
                        : cost.basis().description(),
                unit,
                coefficient == null ? null : BigDecimal.valueOf(coefficient),
                cost);
    }

    private static Cost sum(Composition own, List<CostBasis.Part> parts) {
        List<PriceTable> tables =
                parts.stream().flatMap(part -> part.cost().tables()).distinct().toList();
        CostBasis basis = new CostBasis(
                own.getId(),
                Objects.toString(own.getName(), ""),
                Objects.toString(own.getUnit(), ""),
                parts,
                tables,
                null,
                Set.of());
        List<String> lacking = parts.stream()
                .filter(part -> part.product() == null)
                .map(part -> part.code().isEmpty() ? part.description() : part.code())
                .toList();
        if (!lacking.isEmpty()) {
            return new Cost(own.getId(), null, MESSAGES.text("composition-lacks", Text.listing(lacking)), null, basis);
        }
        BigDecimal sum = parts.stream()
                .map(part -> part.product().setScale(2, RoundingMode.DOWN))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        if (sum.signum() <= 0) {
            return new Cost(own.getId(), null, MESSAGES.text("missing"), null, basis);
        }
        Text source = tables.isEmpty()
                ? MESSAGES.text("composed")
                : MESSAGES.text(
                        "composed-of",
                        tables.stream().map(TableOrder::name).distinct().collect(Collectors.joining(", ")));
        return new Cost(own.getId(), sum, source, null, basis);
    }
}
