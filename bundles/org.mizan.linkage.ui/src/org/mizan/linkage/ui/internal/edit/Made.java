package org.mizan.linkage.ui.internal.edit;

import java.util.List;
import org.mizan.core.file.ModelFile;

/** A file after something was added to it, and the keys of what to select. */
public record Made(ModelFile file, List<List<String>> keys) {}
