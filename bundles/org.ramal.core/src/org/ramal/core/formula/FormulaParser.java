package org.ramal.core.formula;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;

/** Recursive descent over one equation. */
final class FormulaParser {
    private static final Set<String> OF_ONE = Set.of("sqrt", "abs", "floor", "ceil", "log10", "ln", "sin", "cos");
    private static final Set<String> OF_TWO = Set.of("min", "max");

    private final String text;
    private final Set<String> variables = new LinkedHashSet<>();
    private int at;

    FormulaParser(String text) {
        this.text = text;
    }

    Formula equation() {
        String symbol = name();
        expect('=');
        Expression expression = sum();
        if (peek() != 0) {
            throw error("the end");
        }
        return new Formula(symbol, expression, variables);
    }

    private Expression sum() {
        Expression left = product();
        while (peek() == '+' || peek() == '-') {
            left = new Expression.Operation(text.charAt(at++), left, product());
        }
        return left;
    }

    private Expression product() {
        Expression left = signed();
        while (peek() == '*' || peek() == '/') {
            left = new Expression.Operation(text.charAt(at++), left, signed());
        }
        return left;
    }

    private Expression signed() {
        if (take('-')) {
            return new Expression.Negation(signed());
        }
        Expression base = atom();
        return take('^') ? new Expression.Operation('^', base, signed()) : base;
    }

    private Expression atom() {
        if (take('(')) {
            Expression inner = sum();
            expect(')');
            return inner;
        }
        if (Character.isDigit(peek())) {
            return new Expression.Constant(Double.parseDouble(run(c -> Character.isDigit(c) || c == '.')));
        }
        String name = name();
        if ("pi".equals(name)) {
            return new Expression.Call(name, List.of());
        }
        if (!OF_ONE.contains(name) && !OF_TWO.contains(name)) {
            variables.add(name);
            return new Expression.Variable(name);
        }
        expect('(');
        List<Expression> arguments = new ArrayList<>(List.of(sum()));
        if (OF_TWO.contains(name)) {
            expect(',');
            arguments.add(sum());
        }
        expect(')');
        return new Expression.Call(name, arguments);
    }

    private String name() {
        if (!Character.isLetter(peek())) {
            throw error("a symbol");
        }
        return run(c -> Character.isLetterOrDigit(c) || c == '_');
    }

    private String run(IntPredicate belongs) {
        int start = at;
        while (at < text.length() && belongs.test(text.charAt(at))) {
            at++;
        }
        return text.substring(start, at);
    }

    private char peek() {
        run(Character::isWhitespace);
        return at < text.length() ? text.charAt(at) : 0;
    }

    private boolean take(char wanted) {
        boolean found = peek() == wanted;
        at += found ? 1 : 0;
        return found;
    }

    private void expect(char wanted) {
        if (!take(wanted)) {
            throw error("'" + wanted + "'");
        }
    }

    private IllegalArgumentException error(String wanted) {
        return new IllegalArgumentException("Expected " + wanted + " at character " + (at + 1) + " of: " + text);
    }
}
