package org.ramal.core.key;

/** The keys of the topic {@code budget} that are read outside its solver. */
public final class BudgetKeys {
    public static final String TOPIC = "budget";

    public static final FigureKey ILLUSTRATIVE = new FigureKey("budget.illustrative");
    public static final FigureKey PRICED = new FigureKey("budget.priced_brl");
    public static final FigureKey TOTAL = new FigureKey("budget.total_brl");

    public static final TableKey ABC = new TableKey("budget.abc");
    public static final TableKey BDI = new TableKey("budget.bdi");
    public static final TableKey CHARGES = new TableKey("budget.charges");
    public static final TableKey ITEMS = new TableKey("budget.items");
    public static final TableKey SCHEDULE = new TableKey("budget.schedule");
    public static final TableKey SHEET = new TableKey("budget.sheet");
    public static final TableKey STAGES = new TableKey("budget.stages");

    public static final TableKey COMPOSITIONS = new TableKey("budget.compositions");
    public static final TableKey QUOTATIONS = new TableKey("budget.quotations");
    public static final TableKey REFERENCES = new TableKey("budget.references");
    public static final TableKey SUGGESTIONS = new TableKey("budget.suggestions");
    public static final TableKey UNPRICED = new TableKey("budget.unpriced");

    public static final PartKey PRICES = new PartKey("budget.prices");
    public static final PartKey RATES = new PartKey("budget.rates");
    public static final PartKey TIMING = new PartKey("budget.timing");

    private BudgetKeys() {}
}
