/** Parameters with their sliders, and design studies. */
package org.mizan.ui.internal.study;
