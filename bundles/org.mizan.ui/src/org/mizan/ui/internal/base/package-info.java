/** Words, icons and command handlers, which every part of the IDE needs. */
package org.mizan.ui.internal.base;
