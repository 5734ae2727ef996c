package org.mizan.linkage.ui.internal.page;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.gef.Tool;
import org.eclipse.gef.palette.PaletteEntry;
import org.eclipse.gef.palette.PaletteSeparator;
import org.eclipse.gef.palette.ToolEntry;
import org.mizan.linkage.ui.internal.edit.Element;
import org.mizan.ui.internal.base.Icons;
import org.mizan.ui.internal.base.Words;
import org.mizan.ui.internal.canvas.Palettes;

/** The tools of the palette. */
final class Palette {
    private static final Words WORDS = Words.of(Palette.class);

    private Palette() {}

    static List<PaletteEntry> entries(LinkagePage page) {
        List<PaletteEntry> entries = new ArrayList<>();
        entries.add(entry("move", () -> new PickTool(page, false)));
        entries.add(entry("reshape", () -> new PickTool(page, true)));
        for (Element element : Element.values()) {
            if (element == Element.GROUND || element == Element.SLIDER || element == Element.SPRING) {
                entries.add(new PaletteSeparator());
            }
            entries.add(entry(element.id(), () -> new DrawTool(page, element)));
        }
        return entries;
    }

    private static ToolEntry entry(String id, Supplier<Tool> maker) {
        return Palettes.entry(
                id, WORDS.get("tool." + id), WORDS.get("tool." + id + ".help"), Icons.of(Palette.class, id), maker);
    }
}
