/** The view of a model's working, and the dialog that exports it. */
package org.mizan.ui.internal.report;
