package org.mizan.core.table;

import java.util.List;
import org.mizan.core.geometry.Vec2;
import org.mizan.core.result.Value;
import org.mizan.core.text.Text;
import org.mizan.core.units.Dimension;

/** Short ways to write results, labelled by their keys. */
public final class Trees {

    private Trees() {}

    public static Value.Group group(Value.Field... fields) {
        return new Value.Group(List.of(fields));
    }

    public static Value.Field field(String key, Value value) {
        return Value.Field.named(key, value);
    }

    public static Value.Field field(String key, Value.Field... fields) {
        return field(key, group(fields));
    }

    public static Value.Field named(String key, String heading, Value.Field... fields) {
        return field(key, new Value.Named(Text.literal(heading), List.of(fields)));
    }

    public static Value.Field amount(String key, double si, Dimension dimension) {
        return field(key, new Value.Amount(si, dimension));
    }

    public static Value.Field force(String key, double x, double y) {
        return field(key, new Value.Vector(new Vec2(x, y), Dimension.FORCE));
    }

    public static Value.Field unknown(String key) {
        return field(key, new Value.Unknown(Text.literal("Redundant.")));
    }

    public static Value.Field steps(Value.Group... rows) {
        return field("steps", new Value.Rows(rows.length, List.of(rows)));
    }
}
