package org.ramal.core.formula;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * An equation such as {@code Q_m = P * q / 86400}. It knows {@code + - * / ^}, brackets, {@code pi} and the functions
 * of {@link Expression.Call}. A symbol starts with a letter, Greek ones included.
 */
public final class Formula {
    private static final int CACHE_LIMIT = 2000;
    private static final Map<String, Formula> CACHE = new ConcurrentHashMap<>();

    private final String symbol;
    private final Expression expression;
    private final List<String> variables;

    Formula(String symbol, Expression expression, Collection<String> variables) {
        this.symbol = symbol;
        this.expression = expression;
        this.variables = List.copyOf(variables);
    }

    /** @throws IllegalArgumentException when the text is no equation */
    public static Formula parse(String equation) {
        Formula known = CACHE.get(equation);
        if (known != null) {
            return known;
        }
        if (CACHE.size() > CACHE_LIMIT) {
            CACHE.clear();
        }
        return CACHE.computeIfAbsent(equation, text -> new FormulaParser(text).equation());
    }

    /** The symbol on the left. */
    public String symbol() {
        return symbol;
    }

    public Expression expression() {
        return expression;
    }

    /** The symbols on the right, each once, in the order in which they appear. */
    public List<String> variables() {
        return variables;
    }
}
