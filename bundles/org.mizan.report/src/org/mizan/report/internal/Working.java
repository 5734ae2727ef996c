package org.mizan.report.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.mizan.core.drawing.Colour;
import org.mizan.core.export.Svg;
import org.mizan.core.extension.ReportFormat;
import org.mizan.core.result.Value;
import org.mizan.core.sheet.Block;
import org.mizan.core.sheet.Expr;
import org.mizan.core.table.Noise;
import org.mizan.core.table.ResultTables;
import org.mizan.core.text.Messages;
import org.mizan.core.text.Text;
import org.mizan.core.units.Numbers;

/** Sets the blocks of one chapter, in order. */
final class Working {

    private static final Messages MESSAGES = Messages.of(Working.class);
    /** A full turn in steps of ten degrees. */
    private static final int MOST_STEPS = 37;

    private final Fo fo;
    private final ReportFormat.Chapter chapter;
    private final Iterator<Outline.Entry> headings;
    private final Formulas formulas;
    private final Tables tables;
    private final Pictures pictures;

    Working(Fo fo, ReportFormat.Chapter chapter, Outline outline) {
        this.fo = fo;
        this.chapter = chapter;
        headings = outline.entries().iterator();
        formulas = new Formulas(fo, new Tex(chapter.units(), noise(chapter.blocks())));
        tables = new Tables(fo);
        pictures = new Pictures(fo, chapter.units());
    }

    void write() {
        chapter.blocks().forEach(this::write);
    }

    static Text utilisation(Block.Check check) {
        return new Text.Numeric(Numbers.format(100 * check.utilisation()) + " %");
    }

    static Fo verdict(Fo fo, Block.Check check) {
        return fo.open(
                        "inline",
                        Fo.SANS + "font-size='8.5pt' font-weight='bold' color='"
                                + Svg.hex(check.holds() ? Colour.MOTION : Colour.LOAD) + "'")
                .text(MESSAGES.text(check.holds() ? "holds" : "fails"))
                .close();
    }

    private void write(Block block) {
        if (block instanceof Block.Heading) {
            heading(headings.next());
        } else if (block instanceof Block.Paragraph paragraph) {
            fo.block("space-before='5pt' space-after='3pt' keep-with-next.within-page='1'", paragraph.text());
        } else if (block instanceof Block.Finding finding) {
            fo.block(
                    "space-before='8pt' space-after='8pt' margin-left='0pt' padding='2pt 0pt 2pt 7pt' keep-together.within-page='1'"
                            + " border-left='2pt solid " + Fo.ACCENT + "'",
                    finding.text());
        } else if (block instanceof Block.Step step) {
            formulas.step(step);
        } else if (block instanceof Block.Balance balance) {
            formulas.balance(balance);
        } else if (block instanceof Block.Check check) {
            check(check);
        } else if (block instanceof Block.Table table) {
            tables.write(table);
        } else if (block instanceof Block.Results results) {
            ResultTables.of(results.results(), chapter.units(), MOST_STEPS).forEach(tables::write);
        } else if (block instanceof Block.Picture picture) {
            pictures.write(picture);
        } else {
            pictures.write((Block.Chart) block);
        }
    }

    private void heading(Outline.Entry entry) {
        String look = entry.level() == 1
                ? "font-size='12pt' space-before='18pt' color='" + Fo.ACCENT + "'"
                : "font-size='9.5pt' space-before='12pt'";
        fo.block(
                Fo.SANS + look + " font-weight='bold' space-after='5pt' id='" + entry.id() + "'" + Fo.KEEP,
                entry.text());
    }

    private void check(Block.Check check) {
        fo.block("space-before='8pt'" + Fo.KEEP, check.title());
        formulas.check(check);
        fo.open("block", "start-indent='15pt' space-after='6pt'")
                .text(MESSAGES.text("verdict.line", utilisation(check)))
                .text(Text.literal(" "));
        verdict(fo, check).close();
    }

    /** A number in a formula is judged beside all the others of its kind in the chapter. */
    private static Noise noise(List<Block> blocks) {
        Deque<Expr> waiting = new ArrayDeque<>();
        for (Block block : blocks) {
            if (block instanceof Block.Step step) {
                waiting.addAll(List.of(step.result(), step.expression()));
            } else if (block instanceof Block.Balance balance) {
                waiting.addAll(List.of(balance.name(), balance.expression()));
            }
        }
        List<Value> amounts = new ArrayList<>();
        while (!waiting.isEmpty()) {
            Expr next = waiting.pop();
            if (next instanceof Expr.Symbol symbol) {
                amounts.add(new Value.Amount(symbol.value(), symbol.dimension()));
            } else if (next instanceof Expr.Binary binary) {
                waiting.addAll(List.of(binary.left(), binary.right()));
            } else if (next instanceof Expr.Unary unary) {
                waiting.add(unary.argument());
            }
        }
        return Noise.beside(new Value.Items(amounts));
    }
}
