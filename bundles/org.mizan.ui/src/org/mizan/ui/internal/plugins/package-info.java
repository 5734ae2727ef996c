/** The dialogs that install and remove plug-ins, and the menu of the equivalent models that plug-ins offer. */
package org.mizan.ui.internal.plugins;
