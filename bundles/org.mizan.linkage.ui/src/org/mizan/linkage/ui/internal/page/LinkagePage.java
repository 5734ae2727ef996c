package org.mizan.linkage.ui.internal.page;

import java.util.Optional;
import java.util.function.Function;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.ui.palette.PaletteViewer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.mizan.linkage.ui.internal.board.Board;
import org.mizan.linkage.ui.internal.edit.LinkageEditing;
import org.mizan.linkage.ui.internal.parts.BoardViewer;
import org.mizan.ui.internal.base.Icons;
import org.mizan.ui.internal.base.Look;
import org.mizan.ui.internal.base.Tools;
import org.mizan.ui.internal.base.Words;
import org.mizan.ui.internal.canvas.Palettes;
import org.mizan.ui.internal.editor.DocumentButtons;
import org.mizan.ui.internal.editor.DrawingPage;
import org.mizan.ui.internal.editor.ModelEditor;
import org.mizan.ui.internal.editor.Workspace;
import org.mizan.ui.internal.session.Editing;

/** The graphical editor of linkages: a palette, a row of buttons, and the board. */
public final class LinkagePage implements DrawingPage {
    private static final Words WORDS = Words.of(LinkagePage.class);
    private static final int PALETTE_WIDTH = 122;

    private final Editing editing = new LinkageEditing();
    private final EditDomain domain = new EditDomain();
    private BoardViewer viewer;
    private PaletteViewer palette;
    private PageCommands commands;

    public static Optional<LinkagePage> of(ModelEditor editor) {
        return editor.page().filter(LinkagePage.class::isInstance).map(LinkagePage.class::cast);
    }

    static Optional<LinkagePage> inFront() {
        return Workspace.activeEditor().flatMap(LinkagePage::of);
    }

    @Override
    public Control create(Composite parent, ModelEditor editor) {
        Composite page = new Composite(parent, SWT.LEFT_TO_RIGHT);
        page.setBackground(Look.RULE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .spacing(1, 1)
                .extendedMargins(0, 0, 0, 1)
                .applyTo(page);
        domain.setCommandStack(editor.session().stack());

        palette = new PaletteViewer();

        GridDataFactory.fillDefaults().span(1, 2).hint(PALETTE_WIDTH, 1).applyTo(palette.createControl(page));
        Composite top = new Composite(page, SWT.NONE);
        top.setBackground(parent.getDisplay().getSystemColor(SWT.COLOR_WIDGET_BACKGROUND));
        top.setLayoutData(new GridData(SWT.FILL, SWT.TOP, true, false));
        viewer = new BoardViewer(page, editor, domain);
        Canvas canvas = board().canvas();
        canvas.setLayoutData(new GridData(SWT.FILL, SWT.FILL, true, true));
        commands = new PageCommands(this);
        fillButtons(top, editor);
        Palettes.fill(palette, Palette.entries(this), domain, canvas);

        canvas.setMenu(Tools.menu(canvas, commands::fillContextMenu));
        canvas.addListener(SWT.MenuDetect, event -> event.doit = domain.getActiveTool() instanceof PickTool);
        return page;
    }

    @Override
    public Editing editing() {
        return editing;
    }

    @Override
    public void setFocus() {
        board().canvas().setFocus();
    }

    public Board board() {
        return viewer.board();
    }

    public BoardViewer viewer() {
        return viewer;
    }

    public PaletteViewer palette() {
        return palette;
    }

    public PageCommands commands() {
        return commands;
    }

    void chooseTool(String id) {
        palette.setActiveTool(Palettes.find(palette, id));
    }

    /** Says in the status line what the tool wants next. */
    void hint(String text) {
        board().editor().say(text);
    }

    private void fillButtons(Composite top, ModelEditor editor) {
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(top);
        ResourceManager resources = new LocalResourceManager(JFaceResources.getResources(), top);
        Function<String, Image> icon = name -> resources.create(Icons.of(LinkagePage.class, name));
        ToolBar bar = new ToolBar(top, SWT.FLAT | SWT.RIGHT);
        bar.setLayoutData(new GridData(SWT.LEFT, SWT.CENTER, true, false));
        DocumentButtons.addHistory(bar, editor);
        new ToolItem(bar, SWT.SEPARATOR);
        Tools.button(bar, icon.apply("fit"), WORDS.get("fit.tip"), board()::fit);
        ToolItem snap = new ToolItem(bar, SWT.CHECK);
        snap.setImage(icon.apply("snap"));
        snap.setToolTipText(WORDS.get("snap.tip"));
        snap.setSelection(board().isSnapping());
        snap.addListener(SWT.Selection, event -> board().setSnapping(snap.getSelection()));
        new ToolItem(bar, SWT.SEPARATOR);
        Tools.button(bar, icon.apply("flip"), WORDS.get("flip.tip"), commands::flip)
                .setText(WORDS.get("flip.button"));
        Tools.dropDown(bar, WORDS.get("overlays"), commands::fillOverlays);
        DocumentButtons.addOutput(new ToolBar(top, SWT.FLAT | SWT.RIGHT));
    }
}
