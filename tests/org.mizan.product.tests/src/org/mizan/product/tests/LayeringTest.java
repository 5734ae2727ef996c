package org.mizan.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;

/** Only the bundles named *.ui may see SWT, so that everything else runs without a display. */
class LayeringTest {
    private static final Set<String> CLASS_SPACES =
            Set.of(BundleRevision.BUNDLE_NAMESPACE, BundleRevision.PACKAGE_NAMESPACE, BundleRevision.HOST_NAMESPACE);

    static List<String> headlessBundles() throws IOException {
        try (Stream<Path> folders = Files.list(Path.of(System.getProperty("mizan.root"), "bundles"))) {
            return folders.filter(folder -> Files.exists(folder.resolve("META-INF/MANIFEST.MF")))
                    .map(folder -> folder.getFileName().toString())
                    .filter(name -> !name.endsWith(".ui") && !name.equals("org.mizan.gef.compat"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("headlessBundles")
    void aHeadlessBundleDoesNotReachSwt(String name) {
        assertEquals(List.of(), wayToSwt(wiring(name), new HashSet<>()));
    }

    @Test
    void theSearchFindsSwtWhereItIs() {
        assertFalse(wayToSwt(wiring("org.mizan.ui"), new HashSet<>()).isEmpty());
    }

    private static BundleWiring wiring(String name) {
        Bundle tests = FrameworkUtil.getBundle(LayeringTest.class);
        BundleWiring wiring = Arrays.stream(tests.getBundleContext().getBundles())
                .filter(bundle -> name.equals(bundle.getSymbolicName()))
                .findFirst()
                .orElseThrow(() -> new AssertionError(name + " is in no feature of the product"))
                .adapt(BundleWiring.class);
        assertNotNull(wiring, name + " does not resolve");
        return wiring;
    }

    /** The chain of bundles that leads to SWT, or nothing. */
    private static List<String> wayToSwt(BundleWiring from, Set<BundleWiring> seen) {
        String name = from.getBundle().getSymbolicName();
        if (name.startsWith("org.eclipse.swt")) {
            return List.of(name);
        }
        for (BundleWire wire : from.getRequiredWires(null)) {
            if (CLASS_SPACES.contains(wire.getCapability().getNamespace()) && seen.add(wire.getProviderWiring())) {
                List<String> way = new ArrayList<>(wayToSwt(wire.getProviderWiring(), seen));
                if (!way.isEmpty()) {
                    way.add(0, name);
                    return way;
                }
            }
        }
        return List.of();
    }
}
