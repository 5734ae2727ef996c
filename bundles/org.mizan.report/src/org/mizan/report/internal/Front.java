package org.mizan.report.internal;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.LocalDate;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.mizan.core.drawing.Colour;
import org.mizan.core.export.Svg;
import org.mizan.core.extension.ReportFormat;
import org.mizan.core.problem.Problem;
import org.mizan.core.sheet.Block;
import org.mizan.core.text.Messages;
import org.mizan.core.text.Text;

/** What a reader sees first: the title block, the key results, the verdicts and the warnings. */
final class Front {

    private static final Messages MESSAGES = Messages.of(Front.class);
    private static final int HASH_DIGITS = 16;

    private final Fo fo;
    private final Text program;

    Front(Fo fo, Text program) {
        this.fo = fo;
        this.program = program;
    }

    void chapter(ReportFormat.Chapter chapter, Outline outline) {
        title(chapter.title(), "id='" + outline.id() + "'", Optional.of(hash(chapter.source())));
        summary(chapter);
    }

    /** The first page of a report on several models. */
    void overview(Text title, List<ReportFormat.Chapter> chapters, List<Outline> outlines) {
        title(title, "", Optional.empty());
        for (int i = 0; i < chapters.size(); i++) {
            String id = outlines.get(i).id();
            fo.open(
                            "block",
                            Fo.SANS
                                    + "font-size='10pt' font-weight='bold' space-before='16pt' text-align-last='justify'"
                                    + Fo.KEEP)
                    .open("basic-link", "internal-destination='" + id + "'")
                    .text(chapters.get(i).title())
                    .empty("leader", "leader-pattern='space'")
                    .empty("page-number-citation", "ref-id='" + id + "'")
                    .close()
                    .close();
            summary(chapters.get(i));
        }
    }

    private void title(Text title, String id, Optional<String> hash) {
        fo.block(Fo.SANS + "font-size='9pt' color='" + Fo.ACCENT + "' " + id, MESSAGES.text("calculation"));
        fo.block(
                Fo.SANS + "font-size='17pt' font-weight='bold' line-height='1.2' space-before='3pt' space-after='9pt'",
                title);
        fo.open(
                        "table",
                        Fo.SANS
                                + "font-size='8pt' table-layout='fixed' width='100%' border-collapse='separate' border-top='1pt solid "
                                + Fo.ACCENT + "' border-bottom='0.3pt solid " + Fo.GREY + "'")
                .open("table-body", "")
                .open("table-row", "");
        field("date", new Text.Numeric(LocalDate.now().toString()));
        field("program", program);
        hash.ifPresent(digits -> field("model", new Text.Numeric(digits)));
        fo.close().close().close();
    }

    private void field(String key, Text value) {
        fo.open("table-cell", "padding='4pt 0pt'")
                .block("font-size='7pt' color='" + Fo.GREY + "'", MESSAGES.text(key))
                .block("", value)
                .close();
    }

    private void summary(ReportFormat.Chapter chapter) {
        List<Block> key = chapter.blocks().stream()
                .filter(block -> block instanceof Block.Finding || block instanceof Block.Check)
                .toList();
        if (!key.isEmpty()) {
            panel("findings", Colour.REACTION);
            for (Block block : key) {
                fo.open("block", "space-before='3pt'");
                if (block instanceof Block.Check check) {
                    Working.verdict(fo, check)
                            .text(Text.literal(" "))
                            .text(MESSAGES.text(
                                    "verdict.summary",
                                    check.title(),
                                    chapter.units().text(check.demand().value(), check.dimension()),
                                    chapter.units().text(check.capacity().value(), check.dimension()),
                                    Working.utilisation(check)));
                } else {
                    fo.text(((Block.Finding) block).text());
                }
                fo.close();
            }
            fo.close();
        }
        if (!chapter.warnings().isEmpty()) {
            panel("warnings", Colour.LOAD);
            for (Problem warning : chapter.warnings()) {
                int line = warning.location().line();
                fo.block(
                        "space-before='3pt'",
                        line > 0 ? MESSAGES.text("warning.line", line, warning.withPath()) : warning.withPath());
            }
            fo.close();
        }
    }

    /** Leaves the panel open. */
    private void panel(String key, Colour colour) {
        fo.open(
                        "block",
                        "space-before='10pt' margin='0pt' padding='7pt 9pt' background-color='"
                                + Svg.hex(colour.tint(0.08)) + "'")
                .block(
                        Fo.SANS + "font-size='8.5pt' font-weight='bold' color='" + Svg.hex(colour) + "'" + Fo.KEEP,
                        MESSAGES.text(key));
    }

    private static String hash(String source) {
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(source.getBytes(StandardCharsets.UTF_8)))
                    .substring(0, HASH_DIGITS);
        } catch (NoSuchAlgorithmException missing) {
            throw new IllegalStateException("Every Java has SHA-256", missing);
        }
    }
}
