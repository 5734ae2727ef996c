package org.mizan.report.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PdfReportTest {

    @TempDir
    Path folder;

    @Test
    void firstPageHasTheFindingsVerdictsWarningsAndHash() throws IOException {
        Printed report = Printed.of(folder, Specimen.saying("Lever on a pin"));
        String page = report.firstPage();
        String summary = page.substring(0, page.indexOf("1.1 Lever"));
        assertTrue(summary.contains("100.0 lbf·in clockwise"), summary);
        assertTrue(summary.contains("FAILS Pin load: 50.00 lbf against a limit of 40.00 lbf (125.0 %)"), summary);
        assertTrue(summary.contains("Line 7: Mind the gap."), summary);
        // The SHA-256 of "abc", from FIPS 180.
        assertTrue(summary.contains("ba7816bf8f01cfea"), summary);
        assertEquals(List.of(), report.complaints());
    }

    @Test
    void fontsAreEmbeddedAndNothingIsABitmap() throws IOException {
        Printed report = Printed.of(folder, Specimen.saying("Lever"));
        String fonts = report.run("pdffonts", report.file().toString());
        assertTrue(fonts.contains("DejaVu"), fonts);
        assertFalse(fonts.contains(" no "), fonts);
        String images = report.run("pdfimages", "-list", report.file().toString());
        assertTrue(images.strip().endsWith("---"), images);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a<b & \\frac $x_1$ {%#^~}",
                "<fo:external-graphic src='x.png'/>",
                "\\includegraphics{x.png} &amp; \"'"
            })
    void markupPrintsAsTyped(String words) throws IOException {
        Printed report = Printed.of(folder, Specimen.saying(words));
        assertTrue(report.firstPage().startsWith("Calculation report " + words), report.firstPage());
        assertTrue(report.text().contains("in figure " + words), report.text());
        assertEquals(List.of(), report.complaints());
    }

    @Test
    void arabicIsJoinedAndHasAllItsGlyphs() throws IOException {
        Printed report = Printed.of(folder, Specimen.saying("ذراع التوصيل پیچ"));
        assertTrue(
                report.firstPage()
                        .codePoints()
                        .anyMatch(letter -> Character.UnicodeBlock.of(letter)
                                == Character.UnicodeBlock.ARABIC_PRESENTATION_FORMS_B),
                "Letters take their joined forms");
        assertEquals(List.of(), report.complaints());
    }

    @Test
    void controlCharactersMissingLettersAndLongWordsSpoilNothing() throws IOException {
        Printed report = Printed.of(folder, Specimen.saying("a\u0001b 漢 " + "w".repeat(70)));
        assertTrue(report.firstPage().contains("a b \uFFFD www"), report.firstPage());
        assertEquals(List.of(), report.complaints());
    }

    @Test
    void severalModelsShareAFirstPageAndHaveBookmarks() throws IOException {
        Printed report = Printed.of(folder, Specimen.saying("Alpha"), Specimen.saying("Beta"));
        String page = report.firstPage();
        assertTrue(page.matches(".*2 models.*Alpha.*clockwise.*Beta.*clockwise.* 1 ?/ ?\\d .*"), page);
        String outline =
                report.run("pdftohtml", "-xml", "-stdout", "-i", report.file().toString());
        assertTrue(
                outline.matches(
                        ".*<outline> <item page=\"2\">Alpha</item> <outline> <item page=\"2\">1 Alpha</item> <outline>.*>Beta</item>.*"),
                outline.substring(outline.indexOf("<outline>")));
    }
}
