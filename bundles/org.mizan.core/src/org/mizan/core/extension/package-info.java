/** What a plug-in implements to add a model type, an analysis or a report format. */
package org.mizan.core.extension;
