/** The application, its window, perspectives and menus. */
package org.mizan.ui.internal.workbench;
