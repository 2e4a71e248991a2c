package org.ramal.io.epanet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.ramal.model.Condition;
import org.ramal.model.Junction;
import org.ramal.model.LinkState;
import org.ramal.model.Pipe;
import org.ramal.model.RamalFactory;
import org.ramal.model.Relation;
import org.ramal.model.Rule;
import org.ramal.model.Variable;
import org.ramal.model.internal.common.Naming;
import org.ramal.text.UserException;

/** Reads simple controls and rules, in EPANET's words. */
record RulesReader(Names names, Units units) {
    private static final RamalFactory MAKE = RamalFactory.eINSTANCE;
    private static final Map<String, Relation> RELATIONS = Map.of(
            "=",
            Relation.EQUAL,
            "IS",
            Relation.EQUAL,
            "<>",
            Relation.UNEQUAL,
            "NOT",
            Relation.UNEQUAL,
            "<",
            Relation.BELOW,
            "BELOW",
            Relation.BELOW,
            "<=",
            Relation.AT_MOST,
            ">",
            Relation.ABOVE,
            "ABOVE",
            Relation.ABOVE,
            ">=",
            Relation.AT_LEAST);
    private static final Map<String, Variable> OF_NODE = Map.of(
            "DEMA",
            Variable.DEMAND,
            "HEAD",
            Variable.HEAD,
            "GRADE",
            Variable.HEAD,
            "LEVEL",
            Variable.LEVEL,
            "PRES",
            Variable.PRESSURE,
            "FILL",
            Variable.FILL_TIME,
            "DRAI",
            Variable.DRAIN_TIME);
    private static final Map<String, Variable> OF_LINK =
            Map.of("FLOW", Variable.FLOW, "STAT", Variable.STATUS, "SETT", Variable.SETTING);
    private static final Map<String, Variable> OF_SYSTEM =
            Map.of("DEMA", Variable.SYSTEM_DEMAND, "TIME", Variable.TIME, "CLOCK", Variable.CLOCK_TIME);

    List<Rule> read(List<InpLine> controls, List<InpLine> rules) throws UserException {
        List<Rule> all = new ArrayList<>();
        for (InpLine line : controls) {
            all.add(control(line, all.size() + 1));
        }
        for (int start = 0, end; start < rules.size(); start = end) {
            end = start + 1;
            while (end < rules.size() && !rules.get(end).is(0, "RULE")) {
                end++;
            }
            all.add(rule(rules.subList(start, end)));
        }
        // EPANET lets rules share a name.
        Set<String> taken = new HashSet<>();
        all.forEach(rule -> rule.setId(Naming.claim(rule.getId(), taken)));
        return all;
    }

    private Rule control(InpLine line, int number) throws UserException {
        Rule rule = MAKE.createRule();
        rule.setId("control-" + number);
        rule.setSimple(true);
        rule.setDisabled(line.is(line.size() - 1, "DISABLED"));
        rule.getActions().add(action(line, 1, 2, false));
        Condition condition = MAKE.createCondition();
        rule.getConditions().add(condition);
        if (line.is(4, "TIME") || line.is(4, "CLOCK")) {
            condition.setVariable(line.is(4, "TIME") ? Variable.TIME : Variable.CLOCK_TIME);
            condition.setValue(line.is(4, "TIME") ? line.seconds(5) : line.seconds(5) % 86_400);
            return rule;
        }
        // EPANET 1 has "BELOW 3 AT NODE 7" for "IF NODE 7 BELOW 3".
        boolean old = line.is(3, "BELOW") || line.is(3, "ABOVE");
        condition.setNode(names.node(line, old ? 7 : 5));
        condition.setVariable(condition.getNode() instanceof Junction ? Variable.PRESSURE : Variable.LEVEL);
        condition.setRelation(choose(line, old ? 3 : 6, Map.of("ABOVE", Relation.ABOVE, "BELOW", Relation.BELOW)));
        condition.setValue(line.number(old ? 4 : 7, units.of(condition)));
        return rule;
    }

    private static <T> T choose(InpLine line, int index, Map<String, T> choices) throws UserException {
        String word = line.word(index);
        return choices.entrySet().stream()
                .filter(choice -> line.is(index, choice.getKey()))
                .max(Comparator.comparingInt(choice -> choice.getKey().length()))
                .orElseThrow(() -> line.error("unknown-word", word))
                .getValue();
    }

    private static LinkState state(InpLine line, int index) throws UserException {
        return choose(
                line, index, Map.of("OPEN", LinkState.OPEN, "CLOSED", LinkState.CLOSED, "ACTIVE", LinkState.ACTIVE));
    }

    private org.ramal.model.Action action(InpLine line, int link, int value, boolean otherwise) throws UserException {
        org.ramal.model.Action action = MAKE.createAction();
        action.setOtherwise(otherwise);
        action.setLink(names.link(line, link));
        if (action.getLink() instanceof Pipe pipe && pipe.isCheckValve()) {
            throw line.error("check-valve-controlled", pipe.getId());
        }
        if (line.isNumber(value)) {
            action.setSetting(line.number(value, units.setting(action.getLink())));
        } else {
            action.setState(state(line, value));
        }
        return action;
    }

    private Rule rule(List<InpLine> lines) throws UserException {
        InpLine first = lines.get(0);
        if (!first.is(0, "RULE")) {
            throw first.error("unknown-word", first.word(0));
        }
        Rule rule = MAKE.createRule();
        rule.setId(first.word(1));
        boolean otherwise = false;
        for (InpLine line : lines.subList(1, lines.size())) {
            boolean acting = !rule.getActions().isEmpty();
            otherwise |= line.is(0, "ELSE");
            if (line.is(0, "PRIO")) {
                rule.setPriority(line.number(1));
            } else if (line.is(0, "DISABLED")) {
                rule.setDisabled(true);
            } else if (!acting && (line.is(0, "IF") || line.is(0, "AND") || line.is(0, "OR"))) {
                rule.getConditions().add(condition(line));
            } else if (acting ? line.is(0, "AND") || line.is(0, "ELSE") : line.is(0, "THEN")) {
                rule.getActions().add(action(line, 2, 5, otherwise));
            } else {
                throw line.error("unknown-word", line.word(0));
            }
        }
        if (rule.getConditions().isEmpty() || rule.getActions().isEmpty()) {
            throw first.error("rule-incomplete", rule.getId());
        }
        return rule;
    }

    private Condition condition(InpLine line) throws UserException {
        Condition condition = MAKE.createCondition();
        condition.setAlternative(line.is(0, "OR"));
        int variable = line.is(1, "SYST") ? 2 : 3;
        if (variable == 2) {
            condition.setVariable(choose(line, 2, OF_SYSTEM));
        } else if (Stream.of("LINK", "PIPE", "PUMP", "VALV").anyMatch(kind -> line.is(1, kind))) {
            condition.setLink(names.link(line, 2));
            condition.setVariable(choose(line, 3, OF_LINK));
        } else {
            condition.setNode(names.node(line, 2));
            condition.setVariable(choose(line, 3, OF_NODE));
        }
        condition.setRelation(choose(line, variable + 1, RELATIONS));
        switch (condition.getVariable()) {
            case STATUS -> condition.setState(state(line, variable + 2));
            case TIME, CLOCK_TIME -> condition.setValue(line.seconds(variable + 2));
            default -> condition.setValue(line.number(variable + 2, units.of(condition)));
        }
        return condition;
    }
}
