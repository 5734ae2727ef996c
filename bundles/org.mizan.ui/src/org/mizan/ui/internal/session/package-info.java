/** One open model: its text, undo history, selection, results and animation. Use it on the UI thread only. */
package org.mizan.ui.internal.session;
