package org.ramal.ui.exchange;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.ramal.core.exchange.Importer;
import org.ramal.edit.Words;
import org.ramal.ui.kit.Looks;

/** An importer's questions, each with a list of its answers. */
final class ImportChoices {
    private static final int WIDTH = 390;

    private final ScrolledComposite scroller;
    private final Runnable changed;
    private final List<Supplier<Importer.Answer>> chosen = new ArrayList<>();
    private List<Importer.Question> questions = List.of();

    ImportChoices(Composite parent, Runnable changed) {
        this.changed = changed;
        scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        GridDataFactory.fillDefaults().span(1, 2).hint(WIDTH, 100).applyTo(scroller);
    }

    /** The answers stay while the questions are the same ones, as when only the unit has changed. */
    void show(List<Importer.Question> asked) {
        List<Importer.Answer> before = labels(asked).equals(labels(questions))
                ? chosen.stream().map(Supplier::get).toList()
                : List.of();
        questions = asked;
        chosen.clear();
        org.eclipse.swt.graphics.Point origin = scroller.getOrigin();
        if (scroller.getContent() != null) {
            scroller.getContent().dispose();
        }
        Composite page = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .spacing(8, 0)
                .margins(4, 0)
                .applyTo(page);
        for (Importer.Question question : asked) {
            Importer.Answer earlier = before.isEmpty() ? null : before.get(chosen.size());
            add(
                    page,
                    question,
                    IntStream.range(0, question.answers().size())
                            .filter(at -> earlier != null
                                    && earlier.option()
                                            .equals(question.answers().get(at).option())
                                    && earlier.value()
                                            .equals(question.answers().get(at).value()))
                            .findFirst()
                            .orElse(question.suggested()));
        }
        scroller.setContent(page);
        scroller.setMinHeight(page.computeSize(WIDTH - 20, SWT.DEFAULT).y);
        scroller.setOrigin(origin);
    }

    private static List<String> labels(List<Importer.Question> asked) {
        return asked.stream().map(question -> Words.say(question.label())).toList();
    }

    private void add(Composite page, Importer.Question question, int answer) {
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(150, SWT.DEFAULT)
                .indent(0, 8)
                .applyTo(Looks.label(page, Words.say(question.label()), Looks.bold(), Looks.INK));
        Combo answers = new Combo(page, SWT.READ_ONLY);
        answers.setItems(
                question.answers().stream().map(each -> Words.say(each.label())).toArray(String[]::new));
        answers.select(answer);
        answers.addListener(SWT.Selection, event -> changed.run());
        // The wheel scrolls the list of questions, and must not change an answer on its way.
        answers.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
        GridDataFactory.fillDefaults().hint(200, SWT.DEFAULT).indent(0, 8).applyTo(answers);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .hint(WIDTH - 40, SWT.DEFAULT)
                .applyTo(Looks.label(page, Words.say(question.detail()), null, Looks.GREY));
        chosen.add(() -> question.answers().get(answers.getSelectionIndex()));
    }

    Map<String, List<String>> options() {
        return chosen.stream()
                .map(Supplier::get)
                .filter(answer -> !answer.option().isEmpty())
                .collect(Collectors.groupingBy(
                        Importer.Answer::option, Collectors.mapping(Importer.Answer::value, Collectors.toList())));
    }
}
