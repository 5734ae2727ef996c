/** The linkage editor's page: its palette, tools, commands and the free-body view. */
package org.mizan.linkage.ui.internal.page;
