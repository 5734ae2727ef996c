package org.mizan.core.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.mizan.core.extension.Analysis;
import org.mizan.core.extension.Job;
import org.mizan.core.extension.Outcome;
import org.mizan.core.extension.Task;
import org.mizan.core.input.Form;
import org.mizan.core.input.Input;
import org.mizan.core.input.Section;
import org.mizan.core.problem.ModelException;
import org.mizan.core.result.Value;
import org.mizan.core.sheet.Block;
import org.mizan.core.sheet.Sheet;
import org.mizan.core.text.Messages;
import org.mizan.core.units.UnitSystem;

/** What becomes of a run when one of its analyses fails. */
class RunTest {
    private static final Input<Boolean> LIMIT =
            Input.of(Messages.of(Run.class), "limit", new Form.Flag()).optional();
    private static final Function<Job<Object>, Outcome> THROWS = job -> {
        throw new IllegalStateException("broken");
    };

    private final Section file = Section.parse("limit: true", Optional.empty(), List.of(LIMIT));

    @Test
    void anOutsideAnalysisIsNamedAndTheRestGoOn() {
        List<Outcome> outcomes = run(
                outside(job -> giving("a", 2)),
                outside(THROWS),
                outside(job ->
                        giving("b", 3 * ((Value.Count) job.results().at("a").orElseThrow()).value())));
        assertEquals(Optional.of(new Value.Count(6)), outcomes.get(2).results().at("b"));
        assertWarned("\"org.example\" failed, so its results, working and any checks are left out: broken");
    }

    @Test
    void oneThatTakesAnothersKeyIsLeftOut() {
        assertEquals(
                Outcome.NONE,
                run(outside(job -> giving("a", 1)), outside(job -> giving("a", 2)))
                        .get(1));
        assertWarned("Two results have the key a");
    }

    @Test
    void aFaultInItsWorkingLeavesANoteInTheSheet() {
        Sheet sheet = new Sheet(UnitSystem.SI);
        run(outside(job -> Outcome.of(Value.Group.EMPTY, working -> THROWS.apply(job))))
                .get(0)
                .working()
                .accept(sheet);
        assertInstanceOf(Block.Paragraph.class, sheet.blocks().get(0));
        assertWarned("failed to write its working");
    }

    @Test
    void oneThatIsEssentialOrAskedForStopsTheRun() {
        for (Catalog.Contribution needed : List.of(
                new Catalog.Contribution("org.example", new Stub(THROWS), List.of(), true, false),
                new Catalog.Contribution("org.example", new Stub(THROWS), List.of(LIMIT), false, false))) {
            assertTrue(assertThrows(ModelException.class, () -> run(needed))
                    .getMessage()
                    .contains("org.example"));
        }
    }

    private void assertWarned(String words) {
        assertEquals(1, file.warnings().size());
        String said = file.warnings().get(0).message().in(Locale.ENGLISH);
        assertTrue(said.contains(words), said);
    }

    private List<Outcome> run(Catalog.Contribution... analyses) {
        return new Run("model", file, Task.SOLVE, Optional.empty(), fraction -> {}).through(List.of(analyses));
    }

    private static Catalog.Contribution outside(Function<Job<Object>, Outcome> work) {
        return new Catalog.Contribution("org.example", new Stub(work), List.of(), false, false);
    }

    private static Outcome giving(String key, int count) {
        return Outcome.of(new Value.Group(List.of(Value.Field.named(key, new Value.Count(count)))), sheet -> {});
    }

    private record Stub(Function<Job<Object>, Outcome> work) implements Analysis<Object> {
        @Override
        public Class<Object> modelClass() {
            return Object.class;
        }

        @Override
        public Outcome run(Job<Object> job) {
            return work.apply(job);
        }
    }
}
