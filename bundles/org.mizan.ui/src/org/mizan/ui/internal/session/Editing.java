package org.mizan.ui.internal.session;

import java.util.List;
import java.util.function.Function;
import org.mizan.core.file.ModelFile;
import org.mizan.core.internal.edit.Edits;

/** What a model type's drawing knows about editing it, beyond its declared inputs. A refusal is a ModelException. */
public interface Editing {
    /** Renames a thing, and whatever refers to it. */
    default ModelFile rename(ModelFile file, List<String> key, String name) {
        return Edits.rename(file, key, name);
    }

    /** Deletes things, and whatever cannot exist without them. */
    default ModelFile delete(ModelFile file, List<List<String>> keys) {
        ModelFile rest = file;
        for (List<String> key : keys) {
            rest = Edits.remove(rest, key);
        }
        return rest;
    }

    /** The fields of the Properties view for a thing, given those that the declared inputs make for any key. */
    default List<Property> properties(
            ModelFile file, List<String> key, Function<List<String>, List<Property>> declared) {
        return declared.apply(key);
    }

    /** The groups of the outline, given those that the declared inputs make. */
    default List<Topic> outline(ModelFile file, List<Topic> declared) {
        return declared;
    }

    /** Where a thing that has no entry of its own is written. */
    default List<String> sourceOf(ModelFile file, List<String> key) {
        return key;
    }

    /** The thing to select for a place in the file. */
    default List<String> thingAt(List<String> path) {
        return path.subList(0, Math.min(2, path.size()));
    }

    /** Whether the model moves under its loads, so that a simulation shows it better than a sweep. */
    default boolean movesFreely(ModelFile file) {
        return false;
    }

    /** A heading of the outline, with the names under it. Their key paths are the key and the name. */
    record Topic(String key, String label, List<String> names) {}
}
