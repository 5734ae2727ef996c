package org.mizan.ui.internal.base;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.osgi.framework.FrameworkUtil;

/** The drawings in a bundle's {@code icons} folder. */
public final class Icons {
    private Icons() {}

    public static ImageDescriptor of(Class<?> owner, String name) {
        return ImageDescriptor.createFromURL(FrameworkUtil.getBundle(owner).getEntry("icons/" + name + ".svg"));
    }

    /** One of the workbench's own icons. */
    public static ImageDescriptor of(String name) {
        return of(Icons.class, name);
    }

    /** An image that lives as long as the display, and must not be disposed. */
    public static Image shared(String name) {
        ImageRegistry registry = JFaceResources.getImageRegistry();
        String key = "org.mizan.ui." + name;
        if (registry.getDescriptor(key) == null) {
            registry.put(key, of(name));
        }
        return registry.get(key);
    }
}
