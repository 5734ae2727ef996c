package org.mizan.strength.ui.internal;

import java.util.List;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.mizan.core.internal.edit.Edits;
import org.mizan.core.internal.edit.Literal;
import org.mizan.strength.library.Library;
import org.mizan.strength.reading.Signs;
import org.mizan.ui.internal.base.Tools;
import org.mizan.ui.internal.base.Words;
import org.mizan.ui.internal.session.Session;

/** The choices that the buttons above the drawing and its context menu offer. */
record Menus(Board board) {

    private static final Words WORDS = Words.of(Menus.class);

    void materials(IMenuManager menu) {
        board.editor().attempt(() -> {
            for (String name : Library.of(board.committed().setup().file()).materialNames()) {
                choice(menu, Tools.menuText(name), List.of("material"), Literal.Keys.NONE.with("name", name));
            }
        });
    }

    void signs(IMenuManager menu) {
        Signs signs = board.scene().map(scene -> scene.setup().signs()).orElse(Signs.STANDARD);
        sign(menu, "moment", "sagging", signs.sagging());
        sign(menu, "moment", "hogging", !signs.sagging());
        menu.add(new Separator());
        sign(menu, "shear", "clockwise", signs.clockwise());
        sign(menu, "shear", "counterclockwise", !signs.clockwise());
    }

    void context(IMenuManager menu) {
        List<List<String>> selection = board.session().selection();
        if (selection.size() == 1) {
            menu.add(Tools.action(WORDS.get("menu.values"), () -> open(selection.get(0))));
        }
        if (!selection.isEmpty()) {
            menu.add(Tools.action(WORDS.get("delete"), this::delete));
            menu.add(new Separator());
        }
        menu.add(Tools.action(WORDS.get("menu.length"), () -> open(List.of(Scene.LENGTH))));
    }

    void delete() {
        Session session = board.session();
        List<List<String>> selection = session.selection();
        session.select(List.of());
        board.editor()
                .attempt(() -> session.edit(
                        WORDS.get("delete"), file -> session.editing().delete(file, selection)));
    }

    private void open(List<String> key) {
        board.editor().attempt(() -> InPlace.open(board, key, ""));
    }

    private void sign(IMenuManager menu, String key, String word, boolean on) {
        String label = WORDS.get("signs." + word);
        menu.add(Tools.check(label, on, () -> set(label, List.of("signs", key), new Literal.Word(word))));
    }

    private void choice(IMenuManager menu, String label, List<String> path, Literal value) {
        boolean on = Edits.find(board.committed().file(), path)
                .map(Literal::of)
                .filter(value::equals)
                .isPresent();
        menu.add(Tools.check(label, on, () -> set(WORDS.get("material"), path, value)));
    }

    private void set(String label, List<String> path, Literal value) {
        board.editor().attempt(() -> board.session().edit(label, file -> Edits.set(file, path, value)));
    }
}
