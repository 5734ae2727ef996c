/** Text for people, kept apart from any one language until it is shown. */
package org.mizan.core.text;
