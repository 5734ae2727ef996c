/** Results and drawings as files for other programs. Only Mizan's own bundles may use it. */
package org.mizan.core.export;
