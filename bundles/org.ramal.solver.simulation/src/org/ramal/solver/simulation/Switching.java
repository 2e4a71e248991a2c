package org.ramal.solver.simulation;

import static org.ramal.solver.simulation.AsBuilt.MAKE;

import java.util.List;
import org.ramal.model.Condition;
import org.ramal.model.Link;
import org.ramal.model.LinkState;
import org.ramal.model.Relation;
import org.ramal.model.Reservoir;
import org.ramal.model.Rule;
import org.ramal.model.Variable;
import org.ramal.model.WaterSystem;

/** Adds the controls and rules of one link to a simulated system. */
record Switching(WaterSystem system, Link link) {
    private static Condition condition(Variable variable, Relation relation, double value, boolean alternative) {
        Condition condition = MAKE.createCondition();
        condition.setVariable(variable);
        condition.setRelation(relation);
        condition.setValue(value);
        condition.setAlternative(alternative);
        return condition;
    }

    static Condition clock(Relation relation, long seconds, boolean alternative) {
        return condition(Variable.CLOCK_TIME, relation, seconds, alternative);
    }

    static Condition level(Reservoir tank, Relation relation, double depth, boolean alternative) {
        Condition condition = condition(Variable.LEVEL, relation, depth, alternative);
        condition.setNode(tank);
        return condition;
    }

    /** @param priority null for one of EPANET's simple controls */
    void add(LinkState state, Double priority, List<Condition> conditions) {
        org.ramal.model.Action action = MAKE.createAction();
        action.setLink(link);
        action.setState(state);
        add(action, priority, conditions);
    }

    /** A simple control that makes a valve regulate again. */
    void addSetting(double setting, Condition condition) {
        org.ramal.model.Action action = MAKE.createAction();
        action.setLink(link);
        action.setSetting(setting);
        add(action, null, List.of(condition));
    }

    private void add(org.ramal.model.Action action, Double priority, List<Condition> conditions) {
        Rule rule = MAKE.createRule();
        rule.setId(
                (priority == null ? "control-" : "rule-") + (system.getRules().size() + 1));
        rule.setSimple(priority == null);
        rule.setPriority(priority);
        rule.getConditions().addAll(conditions);
        rule.getActions().add(action);
        if (!conditions.isEmpty()) {
            system.getRules().add(rule);
        }
    }
}
