package org.ramal.solver.budget.running;

import org.ramal.core.result.Figure;

/** One kind of cost in a month, when the works open and at the design horizon. */
record MonthlyCost(String kind, Figure start, Figure horizon) {}
