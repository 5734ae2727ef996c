package org.mizan.core.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;
import org.mizan.core.extension.Analysis;
import org.mizan.core.extension.ModelType;
import org.mizan.core.extension.ReportFormat;
import org.mizan.core.problem.Location;
import org.mizan.core.problem.ModelException;
import org.mizan.core.problem.Problem;
import org.mizan.core.text.Messages;
import org.mizan.core.text.Text;

/** What the installed plug-ins contribute through the four extension points. */
public final class Catalog {

    private static final Messages MESSAGES = Messages.of(Catalog.class);
    private static final int DEFAULT_ORDER = 1000;

    private Catalog() {}

    public static List<String> modelTypeIds() {
        return elements("modelTypes")
                .map(element -> element.getAttribute("id"))
                .sorted()
                .toList();
    }

    public static Optional<ModelType<?>> modelType(String id) {
        return elements("modelTypes")
                .filter(element -> id.equalsIgnoreCase(element.getAttribute("id")))
                .findFirst()
                .map(element -> (ModelType<?>) create(element, ModelType.class));
    }

    /** The examples in the order in which their plug-ins list them. */
    public static List<Example> examples() {
        return elements("examples").sorted(byOrder()).map(Example::new).toList();
    }

    /** The file name endings, without the dot, that reports can have. */
    public static List<String> reportEndings() {
        return elements("reportFormats")
                .map(element -> element.getAttribute("ending"))
                .sorted()
                .toList();
    }

    public static Optional<ReportFormat> reportFormat(String ending) {
        return elements("reportFormats")
                .filter(element -> ending.equalsIgnoreCase(element.getAttribute("ending")))
                .findFirst()
                .map(element -> create(element, ReportFormat.class));
    }

    /** The analyses of a model type in their order. One that cannot be loaded is reported and left out. */
    static List<Contribution> analyses(String modelType, Consumer<Problem> failures) {
        List<Contribution> found = new ArrayList<>();
        for (IConfigurationElement element :
                elements("analyses").sorted(byOrder()).toList()) {
            if (modelType.equalsIgnoreCase(element.getAttribute("modelType"))) {
                try {
                    found.add(new Contribution(element.getContributor().getName(), create(element, Analysis.class)));
                } catch (ModelException failure) {
                    failure.problems().forEach(failures);
                }
            }
        }
        return found;
    }

    private static Stream<IConfigurationElement> elements(String point) {
        return Arrays.stream(RegistryFactory.getRegistry().getConfigurationElementsFor("org.mizan.core." + point));
    }

    private static Comparator<IConfigurationElement> byOrder() {
        return Comparator.comparingInt(Catalog::order)
                .thenComparing(element -> element.getContributor().getName());
    }

    private static int order(IConfigurationElement element) {
        String order = element.getAttribute("order");
        return order != null && order.matches("\\d{1,9}") ? Integer.parseInt(order) : DEFAULT_ORDER;
    }

    private static <T> T create(IConfigurationElement element, Class<T> type) {
        try {
            return type.cast(element.createExecutableExtension("class"));
        } catch (CoreException | ClassCastException | LinkageError fault) {
            Text message =
                    MESSAGES.text("plugin.unloadable", element.getContributor().getName(), fault.getMessage());
            throw ModelException.badInput(Location.FILE, message).causedBy(fault);
        }
    }

    /** An analysis, and the plug-in to name if it fails. */
    record Contribution(String plugin, Analysis<?> analysis) {}
}
