package org.ramal.solver.gravity;

import java.util.List;
import org.ramal.core.key.BalanceKeys;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.NumberParameter;
import org.ramal.core.solver.Parameter;
import org.ramal.core.solver.Solver;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Pipe;
import org.ramal.model.scheme.Main;
import org.ramal.model.scheme.Scheme;
import org.ramal.model.scheme.Storage;
import org.ramal.solver.pumping.MainCatalogue;
import org.ramal.text.Messages;
import org.ramal.text.Unit;

/** The mains that fall to a reservoir behind a float valve, and the pipes that tie reservoirs together. */
public final class GravitySolver implements Solver {
    static final Messages MESSAGES = Messages.beside(GravitySolver.class);
    static final NumberParameter CLOSING_TIME =
            new NumberParameter(MESSAGES, "gravity.closing_time_s", "T", Unit.SECOND, "(0,3600]").withDefault(60);
    static final NumberParameter TIE_LOSS =
            new NumberParameter(MESSAGES, "gravity.tie_loss_m", "h_max", Unit.METRE, "(0,10]").withDefault(0.2);

    @Override
    public Messages messages() {
        return MESSAGES;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(CLOSING_TIME, TIE_LOSS);
    }

    @Override
    public boolean appliesTo(SolverContext context) throws InputException {
        Scheme scheme = context.scheme();
        return (scheme.mains().stream().anyMatch(main -> !main.isPumped())
                        || scheme.storages().stream()
                                .anyMatch(storage -> !storage.ties().isEmpty()))
                && context.has(BalanceKeys.TOPIC);
    }

    @Override
    public void solve(SolverContext context) throws InputException {
        MainCatalogue catalogue = new MainCatalogue(context);
        if (context.scheme().pumps().isEmpty()) {
            catalogue.law().noteBasis("pumping");
        }
        for (Main main : context.scheme().mains()) {
            if (!main.isPumped()) {
                context.beginSection(main.inlets().get(0).link());
                new GravityOutput(context, new GravityDesign(context, main, catalogue)).add();
            }
        }
        for (Storage storage : context.scheme().storages()) {
            if (storage.ties().stream().anyMatch(Pipe.class::isInstance)) {
                context.beginSection(storage.lead());
                new Ties(context, storage, catalogue).add();
            }
        }
    }
}
