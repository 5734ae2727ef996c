package org.mizan.linkage.ui.internal.board;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import org.mizan.core.drawing.Box;
import org.mizan.core.drawing.Shape;
import org.mizan.core.file.ModelFile;
import org.mizan.core.file.TextFiles;
import org.mizan.core.geometry.Vec2;
import org.mizan.linkage.ui.internal.edit.Keys;
import org.mizan.ui.internal.base.Words;
import org.mizan.ui.internal.canvas.InlineForm;
import org.mizan.ui.internal.session.Property;
import org.mizan.ui.internal.session.Session;
import org.mizan.ui.internal.views.Declared;

/** Edits a thing's name or main sizes where it is drawn. */
public final class InPlace {
    private static final Words WORDS = Words.of(InPlace.class);
    private static final int MOST_FIELDS = 2;
    private static final List<String> SIZES = List.of(
            "#x",
            "#y",
            "#length",
            "#angle",
            "force",
            "torque",
            "pressure",
            "stiffness",
            "free_length",
            "free_angle",
            "position",
            "radius",
            "angle",
            "speed");

    private InPlace() {}

    public static void rename(Board board, List<String> key) {
        Session session = board.session();
        InlineForm.Field name = new InlineForm.Field(WORDS.get("name"), key.get(1), "", "");
        new InlineForm(board.editor(), board.canvas(), middle(board, key), List.of(name), "", typed -> {
            session.edit(WORDS.get("rename"), file -> session.editing().rename(file, key, typed.get(0)));
            session.select(List.of(List.of(key.get(0), TextFiles.trim(typed.get(0)))));
        });
    }

    /** Opens the main sizes of a thing, with the first begun by a key that was typed, if any. */
    public static void resize(Board board, List<String> key, String begun) {
        Session session = board.session();
        ToIntFunction<Property> rank =
                field -> SIZES.indexOf(field.path().get(field.path().size() - 1));
        List<Property> sizes = Declared.properties(session, key).stream()
                .filter(field -> rank.applyAsInt(field) >= 0
                        && !field.value().isEmpty()
                        && !Keys.PINS.equals(field.path().get(0)))
                .sorted(Comparator.comparingInt(rank))
                .limit(MOST_FIELDS)
                .toList();
        if (sizes.isEmpty()) {
            return;
        }
        List<InlineForm.Field> fields = sizes.stream()
                .map(size -> new InlineForm.Field(size.label(), size.value(), "", size.unit()))
                .toList();
        new InlineForm(
                board.editor(),
                board.canvas(),
                middle(board, key),
                fields,
                begun,
                typed -> session.edit(WORDS.get("resize"), file -> {
                    ModelFile changed = file;
                    for (int i = 0; i < sizes.size(); i++) {
                        changed = typed.get(i).equals(sizes.get(i).value())
                                ? changed
                                : sizes.get(i).applied(changed, typed.get(i));
                    }
                    return changed;
                }));
    }

    /** On the page. */
    public static Vec2 middle(Board board, List<String> key) {
        return board.shapes().stream()
                .filter(shape -> shape.key().equals(key) && !(shape instanceof Shape.Label))
                .map(Shape::bounds)
                .reduce(Box::union)
                .map(Box::centre)
                .orElse(board.camera().size().times(0.5));
    }
}
