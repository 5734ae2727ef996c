package org.mizan.core.engine;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mizan.core.sheet.Block;
import org.mizan.core.table.Quantities;
import org.mizan.core.text.Text;

/** Takes the answers out of blocks. */
final class Worksheet {
    private static final Text GAP = new Text.Numeric("________");

    private Worksheet() {}

    /** Of the given data, only figures can give something away. */
    static Block given(Block block) {
        return block instanceof Block.Picture picture
                ? new Block.Picture(picture.caption(), picture.unsolved())
                : block;
    }

    static Stream<Block> working(Block block) {
        if (block instanceof Block.Finding || block instanceof Block.Conclusion || block instanceof Block.Matrix) {
            return Stream.empty();
        }
        if (block instanceof Block.Heading || block instanceof Block.Unworked) {
            return Stream.of(block);
        }
        if (block instanceof Block.Paragraph paragraph) {
            return Stream.of(new Block.Paragraph(blank(paragraph.text())));
        }
        if (block instanceof Block.Picture picture) {
            return Stream.of(new Block.Picture(blank(picture.caption()), picture.unsolved()));
        }
        if (block instanceof Block.Table table) {
            return Stream.of(new Block.Table(
                    table.caption(),
                    table.header(),
                    table.rows().stream().map(Worksheet::blank).toList()));
        }
        return Stream.of(new Block.Unworked(block));
    }

    private static List<Text> blank(List<Text> row) {
        return IntStream.range(0, row.size())
                .mapToObj(column -> column == 0 ? row.get(0) : GAP)
                .toList();
    }

    private static Text blank(Text text) {
        return Quantities.replaced(text, quantity -> GAP);
    }
}
