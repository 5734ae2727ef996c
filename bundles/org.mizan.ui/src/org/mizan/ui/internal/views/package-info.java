/** The views around the editor. They follow the editor in front, and know no model type. */
package org.mizan.ui.internal.views;
