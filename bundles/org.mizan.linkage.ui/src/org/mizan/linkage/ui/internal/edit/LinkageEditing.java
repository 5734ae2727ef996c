package org.mizan.linkage.ui.internal.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.mizan.core.file.ModelFile;
import org.mizan.core.internal.edit.Edits;
import org.mizan.ui.internal.base.Words;
import org.mizan.ui.internal.session.Editing;
import org.mizan.ui.internal.session.Property;

/** How the shared views edit a linkage. */
public final class LinkageEditing implements Editing {
    private static final Words WORDS = Words.of(LinkageEditing.class);

    @Override
    public ModelFile rename(ModelFile file, List<String> key, String name) {
        return References.rename(file, Keys.is(key, Keys.PINS) ? List.of(Keys.POINTS, key.get(1)) : key, name);
    }

    @Override
    public ModelFile delete(ModelFile file, List<List<String>> keys) {
        return Deleting.delete(Layout.of(file), keys);
    }

    @Override
    public List<Property> properties(
            ModelFile file, List<String> key, Function<List<String>, List<Property>> declared) {
        return new Fields(Layout.of(file), declared).of(key);
    }

    @Override
    public List<Topic> outline(ModelFile file, List<Topic> declared) {
        List<Topic> topics = new ArrayList<>(declared);
        topics.removeIf(topic -> Keys.PINS.equals(topic.key()));
        List<String> points = Keys.names(file, Keys.POINTS);
        if (!points.isEmpty()) {
            topics.add(Math.min(1, topics.size()), new Topic(Keys.POINTS, WORDS.get("points"), points));
        }
        return topics;
    }

    @Override
    public List<String> sourceOf(ModelFile file, List<String> key) {
        return Keys.is(key, Keys.POINTS)
                ? Keys.owners(file, key.get(1)).stream()
                        .map(link -> Keys.point(link, key.get(1)))
                        .findFirst()
                        .orElse(key)
                : key;
    }

    @Override
    public List<String> thingAt(List<String> path) {
        if (path.size() >= 4 && Keys.LINKS.equals(path.get(0)) && Keys.POINTS.equals(path.get(2))) {
            return List.of(Keys.POINTS, path.get(3));
        }
        boolean aboutPoint = path.size() >= 2 && List.of(Keys.NEAR, Keys.PINS).contains(path.get(0));
        return aboutPoint ? List.of(Keys.POINTS, path.get(1)) : Editing.super.thingAt(path);
    }

    @Override
    public boolean movesFreely(ModelFile file) {
        return Keys.names(file, Keys.DRIVERS).stream()
                .anyMatch(driver -> Keys.word(file, List.of(Keys.DRIVERS, driver, "release"))
                                .filter("true"::equalsIgnoreCase)
                                .isPresent()
                        || Edits.find(file, List.of(Keys.DRIVERS, driver, "motor"))
                                .isPresent());
    }
}
