package org.ramal.core.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.ramal.text.Messages;
import org.ramal.text.Numbers;

/** Prints expressions on one line as a handbook does, with only the brackets that are needed. */
public final class Notation {
    /** Enough for a reviewer's calculator to arrive at the printed result. */
    private static final int SUBSTITUTED_DIGITS = 6;

    private static final int SUM = 1;
    private static final int PRODUCT = 2;
    private static final int POWER = 3;
    private static final int ATOM = 4;

    private final Locale locale;
    private final ToDoubleFunction<String> values;
    private final List<Span> spans = new ArrayList<>();

    private Notation(Locale locale, ToDoubleFunction<String> values) {
        this.locale = locale;
        this.values = values;
    }

    /** A symbol, with its subscript. */
    public static List<Span> symbol(String symbol) {
        int underscore = symbol.indexOf('_');
        if (underscore < 0) {
            return List.of(new Span(symbol, Span.Level.BASE));
        }
        return List.of(
                new Span(symbol.substring(0, underscore), Span.Level.BASE),
                new Span(symbol.substring(underscore + 1).replace('_', ','), Span.Level.SUBSCRIPT));
    }

    public static List<Span> symbolic(Expression expression, Locale locale) {
        return new Notation(locale, null).print(expression);
    }

    /** With numbers in place of the symbols. */
    public static List<Span> substituted(Expression expression, ToDoubleFunction<String> values, Locale locale) {
        return new Notation(locale, values).print(expression);
    }

    /** A number as it appears in a substituted formula. */
    public static String number(double value, Locale locale) {
        return Numbers.significant(value, SUBSTITUTED_DIGITS, locale);
    }

    private List<Span> print(Expression expression) {
        write(expression, SUM);
        return List.copyOf(spans);
    }

    private void write(Expression expression, int weakest) {
        boolean bracketed = strength(expression) < weakest;
        add(bracketed ? "(" : "");
        if (expression instanceof Expression.Constant constant) {
            add(Numbers.plain(constant.value(), locale));
        } else if (expression instanceof Expression.Variable variable) {
            variable(variable.symbol());
        } else if (expression instanceof Expression.Negation negation) {
            add("−");
            write(negation.operand(), PRODUCT);
        } else if (expression instanceof Expression.Operation operation) {
            operation(operation);
        } else {
            call((Expression.Call) expression);
        }
        add(bracketed ? ")" : "");
    }

    private int strength(Expression expression) {
        if (expression instanceof Expression.Operation operation) {
            return switch (operation.operator()) {
                case '+', '-' -> SUM;
                case '*', '/' -> PRODUCT;
                default -> POWER;
            };
        }
        return expression instanceof Expression.Negation ? SUM : ATOM;
    }

    private void variable(String symbol) {
        if (values == null) {
            spans.addAll(symbol(symbol));
            return;
        }
        double value = values.applyAsDouble(symbol);
        add(value < 0 ? "(−" + number(-value, locale) + ")" : number(value, locale));
    }

    private void operation(Expression.Operation operation) {
        int strength = strength(operation);
        if (strength == POWER) {
            write(operation.left(), ATOM);
            String exponent = Span.plain(new Notation(locale, values).print(operation.right()));
            boolean compound = operation.right() instanceof Expression.Operation;
            spans.add(new Span(compound ? "(" + exponent + ")" : exponent, Span.Level.SUPERSCRIPT));
            return;
        }
        // "a / b × c" is read in two ways, so a quotient on the left keeps its brackets.
        boolean quotient = operation.left() instanceof Expression.Operation left && left.operator() == '/';
        write(operation.left(), strength == PRODUCT && quotient ? POWER : strength);
        add(" " + "+−×/".charAt("+-*/".indexOf(operation.operator())) + " ");
        write(operation.right(), strength + 1);
    }

    private void call(Expression.Call call) {
        switch (call.function()) {
            case "pi" -> add("π");
            case "sqrt" -> {
                add("√");
                write(call.arguments().get(0), ATOM);
            }
            default -> {
                add(Messages.beside(Notation.class).text(call.function()).in(locale) + "(");
                for (int index = 0; index < call.arguments().size(); index++) {
                    add(index > 0 ? "; " : "");
                    write(call.arguments().get(index), SUM);
                }
                add(")");
            }
        }
    }

    private void add(String text) {
        int last = spans.size() - 1;
        if (last >= 0 && spans.get(last).level() == Span.Level.BASE) {
            spans.set(last, new Span(spans.get(last).text() + text, Span.Level.BASE));
        } else if (!text.isEmpty()) {
            spans.add(new Span(text, Span.Level.BASE));
        }
    }
}
