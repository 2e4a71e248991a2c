package org.ramal.report.docx;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ramal.core.formula.Expression;
import org.ramal.core.formula.Notation;
import org.ramal.core.formula.Span;
import org.ramal.core.result.Derivation;
import org.ramal.core.result.Figure;
import org.ramal.report.office.Parts;
import org.ramal.text.Numbers;

/** Writes formulas as Word's own equations. */
final class WordMath {
    /** In characters. A longer formula is written as text, since an equation would run off the page. */
    private static final int LONGEST_EQUATION = 85;

    private static final int LINE = 16;

    private final Parts xml;
    private final Locale locale;

    private final String style;

    WordMath(Parts xml, Locale locale, String style) {
        this.style = style;
        this.xml = xml;
        this.locale = locale;
    }

    /** Whether a figure with these sides is written as an equation, and not as text. */
    static boolean suits(Figure figure, List<List<Span>> sides) {
        return figure.derivation().isPresent()
                && sides.stream().allMatch(side -> Span.plain(side).length() <= LONGEST_EQUATION);
    }

    /** In points. Its line is given this much, so that the pages do not depend on how a program sets equations. */
    static int height(Expression expression) {
        if (expression instanceof Expression.Operation operation) {
            int left = height(operation.left());
            int right = height(operation.right());
            return switch (operation.operator()) {
                case '/' -> left + right;
                case '^' -> left + 1;
                default -> Math.max(left, right);
            };
        }
        if (expression instanceof Expression.Call call) {
            return call.arguments().stream().mapToInt(WordMath::height).max().orElse(LINE) + 1;
        }
        return expression instanceof Expression.Negation negation ? height(negation.operand()) : LINE;
    }

    /**
     * The formula on one line and its numbers on the next, since an equation does not wrap. It leaves the last paragraph open for the result.
     *
     * @param keeps what keeps that paragraph with the next
     */
    void write(Figure figure, Derivation derivation, String keeps) {
        Expression expression = derivation.formula().expression();
        boolean alone = expression instanceof Expression.Variable;
        open(figure, expression, alone ? keeps : "<w:keepNext/>");
        write(expression, null, 0);
        if (!alone) {
            xml.raw("</m:oMath></w:p>");
            open(figure, expression, keeps);
            write(expression, figure.substitutedValues(), 0);
        }
        xml.raw("</m:oMath>");
    }

    private void open(Figure figure, Expression expression, String keeps) {
        // With a run of text beside it, the equation stays at the margin and is not centred.
        xml.raw("<w:p><w:pPr><w:pStyle w:val='" + style + "'/>" + keeps + "<w:spacing w:line='"
                + height(expression) * WordRuler.TWIPS_PER_POINT
                + "' w:lineRule='atLeast'/></w:pPr><w:r><w:t xml:space='preserve'> </w:t></w:r><m:oMath>");
        symbol(figure.symbol());
        run(" = ");
    }

    /** As plain text, since an equation would put a space after a decimal comma. */
    private void run(String text) {
        xml.raw("<m:r><m:rPr><m:nor/></m:rPr><m:t xml:space='preserve'>")
                .text(text)
                .raw("</m:t></m:r>");
    }

    private void within(String element, Runnable content) {
        xml.raw("<m:" + element + ">");
        content.run();
        xml.raw("</m:" + element + ">");
    }

    private void symbol(String symbol) {
        List<Span> spans = Notation.symbol(symbol);
        if (spans.size() == 1) {
            run(symbol);
        } else {
            within("sSub", () -> {
                within("e", () -> run(spans.get(0).text()));
                within("sub", () -> run(spans.get(1).text()));
            });
        }
    }

    private static int strength(Expression expression, ToDoubleFunction<String> values) {
        if (expression instanceof Expression.Operation operation) {
            return operation.operator() == '^' ? 3 : "*/".indexOf(operation.operator()) >= 0 ? 2 : 1;
        }
        boolean negative = values != null
                && expression instanceof Expression.Variable variable
                && values.applyAsDouble(variable.symbol()) < 0;
        return negative || expression instanceof Expression.Negation ? 0 : 4;
    }

    /**
     * @param values null to write symbols
     * @param weakest the weakest operation that needs no brackets here
     */
    private void write(Expression expression, ToDoubleFunction<String> values, int weakest) {
        if (strength(expression, values) < weakest) {
            within("d", () -> within("e", () -> write(expression, values, 0)));
        } else if (expression instanceof Expression.Constant constant) {
            run(Numbers.plain(constant.value(), locale));
        } else if (expression instanceof Expression.Variable variable) {
            if (values == null) {
                symbol(variable.symbol());
            } else {
                run(Notation.number(values.applyAsDouble(variable.symbol()), locale));
            }
        } else if (expression instanceof Expression.Negation negation) {
            run("−");
            write(negation.operand(), values, 2);
        } else if (expression instanceof Expression.Operation operation) {
            operation(operation, values);
        } else {
            call((Expression.Call) expression, values);
        }
    }

    private void operation(Expression.Operation operation, ToDoubleFunction<String> values) {
        switch (operation.operator()) {
            case '/' ->
                within("f", () -> {
                    within("num", () -> write(operation.left(), values, 0));
                    within("den", () -> write(operation.right(), values, 0));
                });
            case '^' ->
                within("sSup", () -> {
                    within("e", () -> write(operation.left(), values, 4));
                    within("sup", () -> write(operation.right(), values, 0));
                });
            default -> {
                write(operation.left(), values, strength(operation, values));
                run(" " + "+−×".charAt("+-*".indexOf(operation.operator())) + " ");
                write(operation.right(), values, 2);
            }
        }
    }

    private void call(Expression.Call call, ToDoubleFunction<String> values) {
        if ("sqrt".equals(call.function())) {
            xml.raw("<m:rad><m:radPr><m:degHide m:val='1'/></m:radPr><m:deg/>");
            within("e", () -> write(call.arguments().get(0), values, 0));
            xml.raw("</m:rad>");
            return;
        }
        run(Span.plain(Notation.symbolic(new Expression.Call(call.function(), List.of()), locale))
                .replace("()", ""));
        if (!call.arguments().isEmpty()) {
            within(
                    "d",
                    () -> within(
                            "e",
                            () -> IntStream.range(0, call.arguments().size()).forEach(index -> {
                                if (index > 0) {
                                    run("; ");
                                }
                                write(call.arguments().get(index), values, 0);
                            })));
        }
    }
}
