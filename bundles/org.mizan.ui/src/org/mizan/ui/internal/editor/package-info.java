/** The editor of every model type: a drawing where a plug-in gives one, the source text, and the file's upkeep. */
package org.mizan.ui.internal.editor;
