package org.ramal.cli;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;

/** Where the product starts, with or without a window. */
public final class ProductStart implements IApplication {
    @Override
    public Object start(IApplicationContext context) {
        String[] arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
        // Files and pipes get UTF-8 in any locale; only a console is asked what it can show.
        Charset charset = System.console() == null
                ? StandardCharsets.UTF_8
                : System.console().charset();
        PrintWriter out = new PrintWriter(System.out, false, charset);
        PrintWriter err = new PrintWriter(System.err, true, charset);
        return new RamalCommand(context).run(arguments, out, err);
    }

    @Override
    public void stop() {
        // A command ends by itself, and the workbench through its own window.
    }
}
