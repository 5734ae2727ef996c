/** What the editor does to a linkage, as functions from one model file to the next. There are no widgets here. */
package org.mizan.linkage.ui.internal.edit;
