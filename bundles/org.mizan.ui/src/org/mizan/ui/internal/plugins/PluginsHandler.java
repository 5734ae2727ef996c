package org.mizan.ui.internal.plugins;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.mizan.ui.internal.editor.Workspace;

/** Opens the list of plug-ins, and restarts the IDE if the user asks for that there. */
public final class PluginsHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        if (new PluginsDialog(Workspace.window().getShell()).open() == PluginsDialog.RESTART) {
            Restart.now();
        }
        return null;
    }
}
