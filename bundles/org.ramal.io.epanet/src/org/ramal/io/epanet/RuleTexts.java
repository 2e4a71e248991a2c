package org.ramal.io.epanet;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.model.Condition;
import org.ramal.model.Identified;
import org.ramal.model.LinkState;
import org.ramal.model.Relation;
import org.ramal.model.Rule;
import org.ramal.model.Valve;
import org.ramal.model.Variable;
import org.ramal.model.WaterSystem;
import org.ramal.solver.simulation.Simulation;
import org.ramal.text.UserException;

/** A system's controls and rules as EPANET's text: for a file, or for the designer to edit in litres a second and metres. */
public final class RuleTexts {
    private static final Map<Relation, String> RELATIONS = Map.of(
            Relation.EQUAL,
            "=",
            Relation.UNEQUAL,
            "<>",
            Relation.BELOW,
            "<",
            Relation.AT_MOST,
            "<=",
            Relation.ABOVE,
            ">",
            Relation.AT_LEAST,
            ">=");

    private final boolean forFile;
    private final Units units;
    private final Function<Identified, String> ids;

    /** @param forFile whether to keep to the words that every EPANET knows */
    RuleTexts(Units units, Function<Identified, String> ids, boolean forFile) {
        this.forFile = forFile;
        this.units = units;
        this.ids = ids;
    }

    /** The controls, and then the rules. */
    public static String of(WaterSystem system) {
        RuleTexts texts = new RuleTexts(
                Units.METRIC, each -> each.getId().matches("\\S+") ? each.getId() : '"' + each.getId() + '"', false);
        return Stream.concat(texts.controls(system).stream(), texts.rules(system).stream())
                .collect(Collectors.joining("\n"));
    }

    /** Replaces them by those of a text. */
    public static void set(WaterSystem system, String source, String text) throws UserException {
        List<String> typed = text.lines().toList();
        Map<Boolean, List<InpLine>> lines = IntStream.range(0, typed.size())
                .mapToObj(index -> InpLine.of(source, index + 1, typed.get(index)))
                .filter(line -> line.size() > 0)
                .collect(Collectors.partitioningBy(line -> line.is(0, "LINK")));
        List<Rule> rules = new RulesReader(new Names(system), Units.METRIC).read(lines.get(true), lines.get(false));
        system.getRules().clear();
        system.getRules().addAll(rules);
    }

    static String clock(double seconds) {
        long whole = Math.round(seconds);
        return Simulation.clock(whole) + (whole % 60 == 0 ? "" : String.format(Locale.ROOT, ":%02d", whole % 60));
    }

    private static Stream<Rule> whole(WaterSystem system, boolean simple) {
        return system.getRules().stream()
                .filter(rule -> rule.isSimple() == simple
                        && !rule.getConditions().isEmpty()
                        && !rule.getActions().isEmpty());
    }

    List<String> controls(WaterSystem system) {
        return whole(system, true)
                .map(rule -> {
                    Condition condition = rule.getConditions().get(0);
                    boolean above =
                            condition.getRelation() == Relation.ABOVE || condition.getRelation() == Relation.AT_LEAST;
                    String when = condition.getNode() == null
                            ? "AT " + variable(condition) + " " + value(condition)
                            : "IF NODE " + ids.apply(condition.getNode()) + (above ? " ABOVE " : " BELOW ")
                                    + value(condition);
                    org.ramal.model.Action action = rule.getActions().get(0);
                    String control = "LINK " + ids.apply(action.getLink()) + " " + simpleValue(action) + " " + when;
                    return rule.isDisabled() ? disabled(control) : control;
                })
                .toList();
    }

    /** EPANET 2.0 and 2.2 do not know the word, and would obey the control or refuse the file. */
    private String disabled(String control) {
        return (forFile ? ";" : "") + control + " DISABLED";
    }

    /** EPANET's simple controls make a valve active by giving it a setting. */
    private String simpleValue(org.ramal.model.Action action) {
        if (!forFile || action.getSetting() != null || action.getState() != LinkState.ACTIVE) {
            return value(action);
        }
        return action.getLink() instanceof Valve valve && valve.getSetting() != null
                ? InpWriter.number(valve.getSetting() / units.setting(valve))
                : LinkState.OPEN.name();
    }

    List<String> rules(WaterSystem system) {
        List<String> lines = new ArrayList<>();
        whole(system, false).forEach(rule -> {
            lines.addAll(List.of("", "RULE " + ids.apply(rule)));
            int first = lines.size() - 1;
            for (Condition condition : rule.getConditions()) {
                String subject = condition.getNode() != null
                        ? "NODE " + ids.apply(condition.getNode())
                        : condition.getLink() != null ? "LINK " + ids.apply(condition.getLink()) : "SYSTEM";
                String joint =
                        condition == rule.getConditions().get(0) ? "IF" : condition.isAlternative() ? "OR" : "AND";
                lines.add(String.join(
                        " ",
                        joint,
                        subject,
                        variable(condition),
                        RELATIONS.get(condition.getRelation()),
                        value(condition)));
            }
            for (boolean otherwise : new boolean[] {false, true}) {
                String joint = otherwise ? "ELSE" : "THEN";
                for (org.ramal.model.Action action : rule.getActions().stream()
                        .filter(each -> each.isOtherwise() == otherwise)
                        .toList()) {
                    lines.add(joint + " LINK " + ids.apply(action.getLink())
                            + (action.getSetting() == null ? " STATUS = " : " SETTING = ") + value(action));
                    joint = "AND";
                }
            }
            Optional.ofNullable(rule.getPriority())
                    .ifPresent(priority -> lines.add("PRIORITY " + InpWriter.number(priority)));
            if (rule.isDisabled()) {
                lines.add("DISABLED");
                lines.subList(first, lines.size()).replaceAll(line -> forFile ? ";" + line : line);
            }
        });
        return lines;
    }

    private static String variable(Condition condition) {
        return condition.getVariable() == Variable.SYSTEM_DEMAND
                ? "DEMAND"
                : condition.getVariable().name().replace("_", "");
    }

    private String value(Condition condition) {
        return switch (condition.getVariable()) {
            case STATUS -> condition.getState().name();
            case TIME, CLOCK_TIME -> clock(condition.getValue());
            default -> InpWriter.number(condition.getValue() / units.of(condition));
        };
    }

    private String value(org.ramal.model.Action action) {
        return action.getSetting() == null
                ? action.getState().name()
                : InpWriter.number(action.getSetting() / units.setting(action.getLink()));
    }
}
