package org.mizan.strength.design;

import java.util.List;
import java.util.Optional;
import org.mizan.core.sheet.Block;
import org.mizan.core.text.Text;
import org.mizan.core.units.Numbers;

/** Helps with lists of checks. */
public final class Checks {

    private Checks() {}

    /** The first of those with the greatest utilisation. */
    public static Optional<Block.Check> worst(List<Block.Check> checks) {
        return checks.stream()
                .reduce((first, second) -> second.utilisation() > first.utilisation() * (1 + 1e-12) ? second : first);
    }

    public static Text percent(double share) {
        return new Text.Numeric(Numbers.format(100 * share) + " %");
    }
}
