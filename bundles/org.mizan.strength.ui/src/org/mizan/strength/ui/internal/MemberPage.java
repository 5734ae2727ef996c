package org.mizan.strength.ui.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.Tool;
import org.eclipse.gef.palette.PaletteEntry;
import org.eclipse.gef.palette.PaletteSeparator;
import org.eclipse.gef.ui.palette.PaletteViewer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.mizan.strength.member.Member;
import org.mizan.ui.internal.base.FocusCommand;
import org.mizan.ui.internal.base.Icons;
import org.mizan.ui.internal.base.Look;
import org.mizan.ui.internal.base.Tools;
import org.mizan.ui.internal.base.Words;
import org.mizan.ui.internal.canvas.Palettes;
import org.mizan.ui.internal.editor.DocumentButtons;
import org.mizan.ui.internal.editor.DrawingPage;
import org.mizan.ui.internal.editor.ModelEditor;
import org.mizan.ui.internal.session.Editing;

/** The graphical editor of beams, bars and shafts: a palette, a row of buttons, the board and its sidebar. */
public final class MemberPage implements DrawingPage, IExecutableExtension {

    private static final Words WORDS = Words.of(MemberPage.class);
    private static final int PALETTE_WIDTH = 112;
    private static final int SIDEBAR_WIDTH = 206;

    private final Editing editing = new MemberEditing();
    private final EditDomain domain = new EditDomain();
    private Member.Kind kind;
    private MemberViewer viewer;
    private PaletteViewer palette;
    private Sidebar sidebar;

    @Override
    public void setInitializationData(IConfigurationElement page, String attribute, Object data) {
        kind = Member.Kind.valueOf(page.getAttribute("modelType").toUpperCase(Locale.ROOT));
    }

    @Override
    public Control create(Composite parent, ModelEditor editor) {
        Composite page = new Composite(parent, SWT.LEFT_TO_RIGHT);
        page.setBackground(Look.RULE);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .spacing(1, 1)
                .extendedMargins(0, 0, 0, 1)
                .applyTo(page);
        domain.setCommandStack(editor.session().stack());
        palette = new PaletteViewer();
        GridDataFactory.fillDefaults().span(1, 2).hint(PALETTE_WIDTH, 1).applyTo(palette.createControl(page));
        Composite top = new Composite(page, SWT.NONE);
        top.setBackground(parent.getDisplay().getSystemColor(SWT.COLOR_WIDGET_BACKGROUND));
        GridDataFactory.fillDefaults().span(2, 1).grab(true, false).applyTo(top);
        ScrolledComposite scrolled = new ScrolledComposite(page, SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(scrolled);
        viewer = new MemberViewer(scrolled, editor, domain);
        Canvas canvas = board().canvas();
        scrolled.setContent(canvas);
        scrolled.setExpandHorizontal(true);
        scrolled.setExpandVertical(true);
        // A bar that hides itself would leave no sign of the diagrams further down.
        scrolled.setScrollbarsMode(SWT.NONE);
        scrolled.getVerticalBar().setIncrement(24);
        scrolled.setMinHeight(board().leastHeight());
        // A scroll bar that came or went during a drag would move the member under the pointer.
        board().listen(() -> scrolled.setMinHeight(
                editor.session().isPreviewing() ? scrolled.getMinHeight() : board().leastHeight()));
        sidebar = new Sidebar(page, board());
        GridDataFactory.fillDefaults()
                .hint(SIDEBAR_WIDTH, 1)
                .applyTo(sidebar.picture().control());
        Menus menus = new Menus(board());
        fillButtons(top, editor, menus);
        Palettes.fill(palette, tools(), domain, canvas);
        canvas.setMenu(Tools.menu(canvas, menus::context));
        canvas.addListener(SWT.MenuDetect, event -> event.doit = domain.getActiveTool() instanceof PickTool);
        FocusCommand.DELETE.handleIn(canvas, () -> !editor.session().selection().isEmpty(), menus::delete);
        FocusCommand.SELECT_ALL.handleIn(
                canvas,
                () -> !board().isStale(),
                () -> editor.session()
                        .select(List.copyOf(board().committed().things().keySet())));
        return page;
    }

    @Override
    public Editing editing() {
        return editing;
    }

    @Override
    public void setFocus() {
        board().canvas().forceFocus();
    }

    Board board() {
        return viewer.board();
    }

    PaletteViewer palette() {
        return palette;
    }

    Sidebar sidebar() {
        return sidebar;
    }

    private List<PaletteEntry> tools() {
        List<PaletteEntry> entries = new ArrayList<>(List.of(tool("select", () -> new PickTool(board()))));
        for (Element element : Element.values()) {
            if (element == Element.FORCE || element == Element.RECTANGLE || element == Element.PIN) {
                entries.add(new PaletteSeparator());
            }
            if (element.suits(kind)) {
                entries.add(tool(element.id(), () -> new AddTool(viewer, element)));
            }
        }
        return entries;
    }

    private static PaletteEntry tool(String id, Supplier<Tool> maker) {
        return Palettes.entry(
                id, WORDS.get("tool." + id), WORDS.get("tool." + id + ".help"), Icons.of(MemberPage.class, id), maker);
    }

    private void fillButtons(Composite top, ModelEditor editor, Menus menus) {
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(top);
        ToolBar bar = new ToolBar(top, SWT.FLAT | SWT.RIGHT);
        bar.setLayoutData(new GridData(SWT.LEFT, SWT.CENTER, true, false));
        DocumentButtons.addHistory(bar, editor);
        new ToolItem(bar, SWT.SEPARATOR);
        Tools.dropDown(bar, WORDS.get("material"), menus::materials);
        if (kind != Member.Kind.BAR) {
            Tools.dropDown(bar, WORDS.get("signs"), menus::signs);
        }
        DocumentButtons.addOutput(new ToolBar(top, SWT.FLAT | SWT.RIGHT));
    }
}
