package org.mizan.report.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.mizan.core.extension.ReportFormat;
import org.mizan.core.extension.ReportOptions;

/** A report, with what Poppler's tools read back from it. */
record Printed(Path file, List<String> complaints) {

    static Printed of(Path folder, ReportFormat.Chapter... chapters) throws IOException {
        return of(folder, ReportOptions.DEFAULT, chapters);
    }

    static Printed of(Path folder, ReportOptions options, ReportFormat.Chapter... chapters) throws IOException {
        Printed printed = new Printed(folder.resolve("report.pdf"), new ArrayList<>());
        try (OutputStream out = Files.newOutputStream(printed.file())) {
            PdfReport.write(List.of(chapters), options, out, printed.complaints()::add);
        }
        return printed;
    }

    /** With all white space made single spaces. */
    String text() throws IOException {
        return run("pdftotext", "-enc", "UTF-8", file.toString(), "-");
    }

    String firstPage() throws IOException {
        return run("pdftotext", "-enc", "UTF-8", "-l", "1", file.toString(), "-");
    }

    String run(String... command) throws IOException {
        try (InputStream in =
                new ProcessBuilder(command).redirectErrorStream(true).start().getInputStream()) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replaceAll("[\\s\\u00A0]+", " ");
        }
    }
}
