package org.mizan.strength.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.mizan.core.engine.Catalog;
import org.mizan.core.engine.Example;
import org.mizan.core.file.ModelFile;
import org.mizan.core.problem.ModelException;

/** Whatever is typed in place of a number in an example gives results and working, or an error that is the file's. */
class OddValuesTest {

    private static final Pattern VALUE = Pattern.compile("(?<=[:,\\[] ?)-?\\d[\\d.]*(?=[ ,\\]}\\n])");
    private static final List<String> ODD = List.of("0", "-3", "1e-200", "1e-9", "1e12", "find");
    private static final int ONE_IN = Integer.getInteger("mizan.odd", 12);

    @Test
    void noValueMakesTheCalculationFail() throws IOException {
        Random random = new Random(11);
        List<String> failures = new ArrayList<>();
        int solved = 0;
        for (Example example : Catalog.examples()) {
            String text = example.text();
            for (MatchResult value : text.contains("type: linkage")
                    ? List.<MatchResult>of()
                    : VALUE.matcher(text).results().toList()) {
                for (String odd :
                        ODD.stream().filter(any -> random.nextInt(ONE_IN) == 0).toList()) {
                    String changed = text.substring(0, value.start()) + odd + text.substring(value.end());
                    try {
                        Model.solve(ModelFile.parse(changed));
                        solved++;
                    } catch (ModelException refusal) {
                        if (refusal.getMessage().contains("no fault of the file")
                                || refusal.getMessage().contains("NaN")) {
                            failures.add(example.id() + " "
                                    + text.substring(value.start() - 12, value.start())
                                            .strip() + odd + ": " + refusal.getCause());
                        }
                    }
                }
            }
        }
        assertEquals("", String.join("\n", failures));
        assertTrue(solved > 50);
    }
}
