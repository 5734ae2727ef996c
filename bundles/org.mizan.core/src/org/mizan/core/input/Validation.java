package org.mizan.core.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mizan.core.file.Node;
import org.mizan.core.problem.Location;
import org.mizan.core.problem.ModelException;
import org.mizan.core.problem.Problem;
import org.mizan.core.text.Messages;

/** Walks a section and gathers all that is wrong with it, so that nothing typed is passed over in silence. */
final class Validation {

    private static final Messages MESSAGES = Messages.of(Validation.class);

    private final List<Problem> errors = new ArrayList<>();

    private Validation() {}

    static List<Problem> errors(Section section) {
        Validation validation = new Validation();
        validation.section(section);
        validation.errors.sort(
                Comparator.comparingInt(problem -> problem.location().line()));
        return validation.errors;
    }

    private void section(Section section) {
        int before = errors.size();
        keys(section);
        // A misspelt key would also be reported as a missing one.
        boolean allKnown = errors.size() == before;
        for (Input<?> input : section.inputs()) {
            section.cell(input).ifPresent(cell -> value(input.form(), cell));
            section.cell(input)
                    .filter(cell -> hidesParameter(section, input, cell))
                    .ifPresent(cell ->
                            errors.add(Problem.error(cell.location(), MESSAGES.text("value.parameter", cell.typed()))));
            if (allKnown && input.required() && section.child(input.key()).isEmpty()) {
                errors.add(Problem.error(section.location(), MESSAGES.text("key.missing", input.key(), input.help())));
            }
        }
    }

    /** Whether a word such as "end" stands where the parameter of that name could. */
    private static boolean hidesParameter(Section section, Input<?> input, Cell cell) {
        return input.form() instanceof Form.Choice
                && section.units().parameters().stream()
                        .anyMatch(parameter -> parameter.name().equals(cell.typed()))
                && section.inputs().stream()
                        .anyMatch(other -> other != input && other.key().equals(input.key()));
    }

    private void keys(Section section) {
        List<String> known =
                section.inputs().stream().map(Input::key).distinct().toList();
        Map<String, Integer> seen = new HashMap<>();
        for (Node.Entry entry : FormReader.entries(section.whole())) {
            String name = entry.name();
            Location location = new Location(entry.line(), section.location().path());
            Optional<String> key = known.contains(name) ? Optional.of(name) : FormReader.option(known, name);
            if (key.isPresent()) {
                Integer earlier = seen.putIfAbsent(key.get(), entry.line());
                if (earlier != null) {
                    errors.add(Problem.error(location, MESSAGES.text("key.repeated", name, earlier)));
                }
            } else if (location.path().isEmpty() && name.matches("\\p{Alpha}\\w*+(\\.[\\w-]++){1,9}")) {
                section.warn(location, MESSAGES.text("key.plugin", name));
            } else if (!name.isEmpty() && Character.isDigit(name.charAt(0))) {
                errors.add(Problem.error(location, MESSAGES.text("key.comma", name)));
            } else {
                errors.add(Problem.error(location, MESSAGES.text("key.unknown", name, Spelling.advice(name, known))));
            }
        }
    }

    private void value(Form<?> form, Cell cell) {
        try {
            if (form instanceof Form.Named<?> named && FormReader.fits(form, cell)) {
                FormReader.entries(cell).forEach(entry -> value(named.element(), cell.child(entry, entry.name())));
            } else {
                nested(cell.read(form));
            }
        } catch (ModelException fault) {
            errors.addAll(fault.problems());
        }
    }

    private void nested(Object value) {
        if (value instanceof Section section) {
            section(section);
        } else if (value instanceof List<?> list) {
            list.forEach(this::nested);
        }
    }
}
