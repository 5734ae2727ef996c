package org.mizan.core.sheet;

import java.util.ArrayList;
import java.util.List;
import org.mizan.core.text.Text;
import org.mizan.core.units.Dimension;
import org.mizan.core.units.UnitSystem;

/** The working of one model, as it is being written. */
public final class Sheet {

    private final UnitSystem units;
    private final List<Block> blocks = new ArrayList<>();

    public Sheet(UnitSystem units) {
        this.units = units;
    }

    public Sheet add(Block block) {
        blocks.add(block);
        return this;
    }

    public Sheet heading(Text text) {
        return add(new Block.Heading(1, text));
    }

    public Sheet subheading(Text text) {
        return add(new Block.Heading(2, text));
    }

    public Sheet paragraph(Text text) {
        return add(new Block.Paragraph(text));
    }

    /** Writes a step, and gives its result for use in later ones. */
    public Expr.Symbol step(String letter, String subscript, Dimension dimension, Expr expression) {
        return step(letter, subscript, "", dimension, expression);
    }

    public Expr.Symbol step(String letter, String subscript, String superscript, Dimension dimension, Expr expression) {
        Expr.Symbol result = new Expr.Symbol(letter, subscript, superscript, expression.value(), dimension);
        add(new Block.Step(result, expression));
        return result;
    }

    public UnitSystem units() {
        return units;
    }

    public List<Block> blocks() {
        return List.copyOf(blocks);
    }
}
