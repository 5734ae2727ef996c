/** What the workbench tests of every editor share. It is not part of the product. */
package org.mizan.ui.testing;
