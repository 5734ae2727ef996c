package org.mizan.cli.internal;

import java.util.Arrays;
import java.util.List;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;

/** The headless application. */
public final class CliApplication implements IApplication {
    /** The launcher puts this before each of the user's arguments, so that Equinox takes none for its own. */
    private static final String SHIELD = "+";

    @Override
    public Object start(IApplicationContext context) {
        String[] given = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
        List<String> arguments = Arrays.stream(given)
                .filter(argument -> argument.startsWith(SHIELD))
                .map(argument -> argument.substring(SHIELD.length()))
                .toList();
        System.err.println(arguments);
        return 2;
    }

    @Override
    public void stop() {}
}
