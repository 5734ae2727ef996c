package org.mizan.ui.internal.form;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.mizan.core.engine.Header;
import org.mizan.ui.internal.session.Editing;
import org.mizan.ui.internal.session.Property;
import org.mizan.ui.internal.session.Session;
import org.mizan.ui.internal.views.Declared;
import org.mizan.ui.internal.views.PropertiesView;

/**
 * Fields under one heading.
 *
 * @param key the thing that the fields belong to, or the heading that things can be added to; empty for neither
 */
record FormPart(String title, List<String> key, List<Property> fields) {

    private static final String LEVEL = " · ";

    /** The model's own values, its groups, its named things, and last its units. */
    static List<FormPart> of(Session session) {
        Optional<Declared> declared = session.file().flatMap(Declared::of);
        if (declared.isEmpty()) {
            return List.of();
        }
        Map<String, List<Property>> groups = new LinkedHashMap<>();
        groups.put("", new ArrayList<>());
        List<FormPart> parts = new ArrayList<>();
        List<FormPart> last = new ArrayList<>();
        for (Property property : Declared.properties(session, List.of())) {
            int cut = property.label().lastIndexOf(LEVEL);
            groups.computeIfAbsent(cut < 0 ? "" : property.label().substring(0, cut), title -> new ArrayList<>())
                    .add(
                            cut < 0
                                    ? property
                                    : property.withLabel(property.label().substring(cut + LEVEL.length())));
        }
        groups.forEach((title, fields) -> {
            boolean units = !fields.isEmpty() && fields.get(0).path().get(0).equals(Header.UNITS.key());
            (units ? last : parts).add(new FormPart(title, List.of(), fields));
        });
        for (Editing.Topic topic : declared.get().allTopics()) {
            parts.add(new FormPart(topic.label(), List.of(topic.key()), List.of()));
            for (String name : topic.names()) {
                List<String> key = List.of(topic.key(), name);
                List<Property> fields = new ArrayList<>(List.of(PropertiesView.nameOf(session, key)));
                fields.addAll(Declared.properties(session, key));
                parts.add(new FormPart(topic.label() + LEVEL + name, key, fields));
            }
        }
        parts.addAll(last);
        return parts;
    }

    /** Two parts with the same shape can share their widgets. */
    List<List<String>> shape() {
        return Stream.concat(Stream.of(List.of(title), key), fields.stream().map(Property::path))
                .toList();
    }
}
