/** Materials and sections as a file gives them: by their figures, or by name from a library. */
package org.mizan.strength.library;
