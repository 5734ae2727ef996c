package org.mizan.statics.results;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.mizan.core.geometry.Vec2;
import org.mizan.core.input.Section;
import org.mizan.core.problem.Problem;
import org.mizan.core.text.Messages;
import org.mizan.core.text.Text;
import org.mizan.core.units.Dimension;

/** Gathers the cautions of many instants, and gives each once, with the stretches over which it holds. */
public final class Stretches {

    private static final Messages MESSAGES = Messages.of(Stretches.class);
    private static final int MOST_LISTED = 4;

    private final Map<Problem, List<Vec2>> stretches = new LinkedHashMap<>();
    private OptionalDouble first = OptionalDouble.empty();
    private double last;

    /** Instants must come in order. */
    public void add(double at, List<Problem> cautions) {
        for (Problem caution : cautions) {
            List<Vec2> known = stretches.computeIfAbsent(caution, unseen -> new ArrayList<>());
            boolean goesOn = !known.isEmpty() && known.get(known.size() - 1).y() == last;
            known.add(new Vec2(goesOn ? known.remove(known.size() - 1).x() : at, at));
        }
        first = OptionalDouble.of(first.orElse(at));
        last = at;
    }

    public void warn(Section file, Dimension dimension) {
        stretches.forEach((caution, found) -> {
            List<Text> places = found.stream()
                    .limit(MOST_LISTED)
                    .map(stretch -> stretch.x() == stretch.y()
                            ? MESSAGES.text("stretch.at", file.units().text(stretch.x(), dimension))
                            : MESSAGES.text(
                                    "stretch.between",
                                    file.units().text(stretch.x(), dimension),
                                    file.units().text(stretch.y(), dimension)))
                    .toList();
            boolean always = found.equals(List.of(new Vec2(first.orElse(last), last)));
            file.warn(
                    caution.location(),
                    always
                            ? caution.message()
                            : MESSAGES.text(
                                    found.size() > MOST_LISTED ? "stretch.many" : "stretch",
                                    Text.list(places),
                                    caution.message()));
        });
    }
}
