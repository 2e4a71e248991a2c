package org.ramal.core.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.ramal.core.engine.ParameterValues;
import org.ramal.core.engine.SolverEntry;
import org.ramal.core.result.Block;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Finding;
import org.ramal.core.result.Section;
import org.ramal.core.result.Table;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.NumberParameter;
import org.ramal.core.solver.Parameter;
import org.ramal.core.solver.SeriesParameter;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Element;
import org.ramal.model.Identified;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.PipeType;
import org.ramal.model.Project;
import org.ramal.model.PumpModel;
import org.ramal.model.RamalPackage;
import org.ramal.model.WaterSystem;
import org.ramal.model.field.Field;
import org.ramal.model.field.Fields;
import org.ramal.model.graph.Graph;
import org.ramal.model.graph.Measures;
import org.ramal.model.graph.PipeTypes;
import org.ramal.model.graph.Tree;
import org.ramal.model.scheme.Scheme;
import org.ramal.text.Messages;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** One solver's run on one system. Its output stays here until the solver has ended well. */
final class RunContext implements SolverContext {
    private static final Messages MESSAGES = SystemRun.MESSAGES;

    private final SystemRun run;
    private final SolverEntry entry;
    private final List<SectionDraft> drafts = new ArrayList<>();
    private final List<Map.Entry<String, Finding>> overruled = new ArrayList<>();
    private final List<Finding> findings = new ArrayList<>();
    private SectionDraft draft;
    private volatile boolean abandoned;

    RunContext(SystemRun run, SolverEntry entry) {
        this.run = run;
        this.entry = entry;
        beginSection(null);
    }

    static String topic(String key) {
        int dot = key.indexOf('.');
        return dot < 0 ? key : key.substring(0, dot);
    }

    /** Runs the solver, and says whether it applied. */
    boolean solve() throws InputException {
        if (!entry.solver().appliesTo(this)) {
            return false;
        }
        entry.solver().solve(this);
        if (findings.stream().allMatch(finding -> finding.severity() == Finding.Severity.NOTE)) {
            drafts.forEach(each -> findings.addAll(each.flaggedTables()));
        }
        return true;
    }

    void abandon() {
        abandoned = true;
    }

    List<Section> sections() {
        boolean several = drafts.stream().filter(SectionDraft::hasSubject).count() > 1;
        return drafts.stream()
                .filter(each -> !each.isEmpty())
                .map(each -> each.finish(several))
                .toList();
    }

    List<Finding> findings() {
        return findings;
    }

    @Override
    public Project project() {
        return run.project();
    }

    @Override
    public WaterSystem system() {
        return run.system();
    }

    @Override
    public Graph graph() {
        return run.tree().graph();
    }

    @Override
    public Tree tree() {
        return run.tree();
    }

    @Override
    public Scheme scheme() {
        return graph().scheme();
    }

    @Override
    public void checkCancelled() {
        if (abandoned || run.isCancelled()) {
            throw new CancellationException();
        }
    }

    @Override
    public <T> T get(Parameter<T> parameter) throws InputException {
        T value = run.parse(parameter);
        String symbol = parameter instanceof NumberParameter number ? number.symbol() : "";
        Text shown =
                parameter instanceof SeriesParameter series ? seriesNames(run.parse(series)) : parameter.show(value);
        boolean assumed = run.values().find(parameter).origin() == ParameterValues.Origin.DEFAULT;
        draft.read(new Section.Input(
                parameter.key(), parameter.label(), symbol, shown, origin(parameter), assumed, parameter.isSetting()));
        return value;
    }

    private Text seriesNames(List<String> series) {
        return Text.of(
                series.stream().map(key -> PipeTypes.seriesName(project(), key)).collect(Collectors.joining("; ")));
    }

    private Text origin(Parameter<?> parameter) {
        return switch (run.values().find(parameter).origin()) {
            case COMMAND_LINE -> MESSAGES.text("origin.command-line");
            case SYSTEM -> MESSAGES.text("origin.typed");
            case PROFILE -> MESSAGES.text("origin.profile");
            case DEFAULT -> MESSAGES.text("origin.default");
        };
    }

    @Override
    public boolean isSet(Parameter<?> parameter) {
        return !run.values().find(parameter).text().isEmpty();
    }

    @Override
    public Figure given(NumberParameter parameter) throws InputException {
        return Figure.of(parameter.key(), parameter.label(), parameter.symbol(), get(parameter), parameter.unit());
    }

    @Override
    public Optional<Figure> optional(NumberParameter parameter) throws InputException {
        return isSet(parameter) ? Optional.of(given(parameter)) : Optional.empty();
    }

    @Override
    public Figure given(Identified owner, EAttribute attribute, String symbol) throws InputException {
        Optional<Figure> figure = optional(owner, attribute, symbol);
        if (figure.isEmpty()) {
            Finding missing = Finding.input(MESSAGES, "value-missing", Fields.name(owner), Fields.label(attribute));
            throw new InputException(owner instanceof Element element ? missing.at(element) : missing);
        }
        return figure.get();
    }

    @Override
    public Optional<Figure> optional(Identified owner, EAttribute attribute, String symbol) throws InputException {
        requireValid(owner);
        Field field = Fields.of(attribute);
        Double typed = field.shown(owner);
        double value = typed == null ? measured(owner, attribute) : typed;
        if (Double.isNaN(value)) {
            return Optional.empty();
        }
        String key = Fields.key(owner, attribute);
        Text label = MESSAGES.text("of", field.label(), shortName(owner));
        Text shown = typed == null ? field.unit().show(value) : field.unit().showPlain(value);
        String origin =
                typed == null ? "origin.measured" : owner instanceof Element ? "origin.typed" : "origin.catalogue";
        draft.read(new Section.Input(key, label, symbol, shown, MESSAGES.text(origin)));
        return Optional.of(Figure.of(key, label, symbol, value, field.unit()));
    }

    private static String shortName(Identified owner) {
        if (owner instanceof PumpModel model && model.getName() != null) {
            return model.getName();
        }
        return owner instanceof PipeType type ? PipeTypes.name(type) : owner.getId();
    }

    private static double measured(Identified owner, EAttribute attribute) {
        if (attribute == RamalPackage.Literals.NODE__GROUND) {
            return Measures.ground((Node) owner);
        }
        return attribute == RamalPackage.Literals.PIPE__LENGTH ? Measures.length((Pipe) owner) : Double.NaN;
    }

    @Override
    public void requireValid(Identified owner) throws InputException {
        Finding problem = run.check().problem(owner);
        if (problem != null) {
            throw new InputException(problem);
        }
    }

    @Override
    public boolean has(String topic) throws InputException {
        if (!entry.needs().contains(topic) && !entry.provides().contains(topic)) {
            throw new IllegalArgumentException(entry.id() + " reads " + topic + " without declaring that it needs it");
        }
        return run.has(topic);
    }

    @Override
    public Optional<Figure> figure(String key) throws InputException {
        return figure(key, null);
    }

    @Override
    public Optional<Figure> figure(String key, Element subject) throws InputException {
        has(topic(key));
        return run.index().figure(key, subject);
    }

    @Override
    public Optional<Table> table(String key) throws InputException {
        return table(key, null);
    }

    @Override
    public Optional<Table> table(String key, Element subject) throws InputException {
        has(topic(key));
        return run.index().table(key, subject);
    }

    @Override
    public void beginSection(Element subject) {
        draft = new SectionDraft(entry, subject, run.index());
        if (!drafts.isEmpty() && drafts.get(0).isEmpty()) {
            draft.inherit(drafts.get(0));
        }
        drafts.add(draft);
    }

    @Override
    public Figure derive(String key, String equation, Unit unit, Figure... inputs) {
        return add(Figure.derive(key, entry.solver().messages().text(key), equation, unit, inputs));
    }

    @Override
    public <B extends Block> B add(B block) {
        if (block instanceof Figure figure) {
            draft.publish(figure);
        } else if (block instanceof Table table) {
            draft.publish(table);
        }
        draft.print(block);
        return block;
    }

    @Override
    public void publish(Table table) {
        draft.publish(table);
    }

    @Override
    public void publish(Figure figure) {
        draft.publish(figure);
    }

    @Override
    public void print(Block block) {
        draft.print(block);
    }

    @Override
    public void report(Finding finding) {
        findings.add(Objects.requireNonNull(finding));
    }

    @Override
    public void overrule(String code, Finding replacement) {
        overruled.add(Map.entry(code, replacement));
    }

    List<Map.Entry<String, Finding>> overruled() {
        return overruled;
    }
}
