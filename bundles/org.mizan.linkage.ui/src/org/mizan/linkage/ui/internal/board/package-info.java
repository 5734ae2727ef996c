/** The surface that a linkage is drawn on: what it shows, through which view, and what lies under the pointer. */
package org.mizan.linkage.ui.internal.board;
