/** Inputs that are declared once, and so give file reading, error messages, forms and the table of given data. */
package org.mizan.core.input;
