package org.mizan.install;

import java.util.Objects;
import org.eclipse.equinox.p2.metadata.IInstallableUnit;

/**
 * What can be installed or removed on its own: a p2 feature.
 *
 * @param id the feature's, without ".feature"
 * @param loads false if it is installed, but one of its bundles could not be loaded when Mizan started
 */
public record Plugin(String id, String version, String name, String description, boolean loads) {
    static Plugin of(IInstallableUnit feature, boolean loads) {
        return new Plugin(
                id(feature),
                feature.getVersion().toString(),
                Objects.requireNonNullElse(feature.getProperty(IInstallableUnit.PROP_NAME, null), id(feature)),
                Objects.requireNonNullElse(feature.getProperty(IInstallableUnit.PROP_DESCRIPTION, null), "")
                        .strip()
                        .replaceAll("\\s+", " "),
                loads);
    }

    static String id(IInstallableUnit feature) {
        return feature.getId().replaceFirst("(\\.feature)?\\.feature\\.group$", "");
    }
}
